package org.maxplus.cli.write.workbook;

import java.math.BigDecimal;
import org.dhatim.fastexcel.StyleSetter;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.TimeScale;

/** A column's width and format, which show in full every cell that it was fitted to. */
final class SheetColumn {
    private static final int WIDEST_TEXT = 60;
    private static final int WIDEST = 250;
    private static final int MEAN_PLACES = 2;

    /** Older Excels show #### for a longer text in the format Text. */
    private static final int LONGEST_IN_TEXT_FORMAT = 255;

    private static final BigDecimal MINUTE = BigDecimal.valueOf(60);

    private final Column column;
    private final TimeScale times;
    private int longestText;
    private int wholeDigits = 1;
    private int places;
    private boolean seconds;
    private boolean pastMidnight;

    SheetColumn(Column column, TimeScale times) {
        this.column = column;
        this.times = times;
    }

    void fit(@Nullable Object value) {
        if (value instanceof String text) {
            longestText = Math.max(longestText, width(text));
        } else if (value instanceof Number number) {
            SheetCell cell = SheetCell.of(number, column, times);
            if (cell.number() == null) {
                longestText = Math.max(longestText, column.text(value, times).length());
            }
            BigDecimal shown = cell.shown().stripTrailingZeros();
            wholeDigits = Math.max(wholeDigits, shown.precision() - shown.scale());
            places = value instanceof Double ? MEAN_PLACES : Math.max(places, shown.scale());
            if (hasUnit()) {
                seconds |= shown.remainder(MINUTE).signum() != 0;
                pastMidnight |= shown.compareTo(SheetCell.DAY) >= 0;
            }
        }
    }

    /** In characters, with room for a sign, the indent, and bold or wide letters. */
    double width() {
        int cells =
                switch (column.type()) {
                    case TEXT -> Math.min(WIDEST_TEXT, longestText);
                    case FLAG -> "FALSE".length();
                    default -> Math.max(longestText, numberWidth());
                };
        return Math.min(WIDEST, Math.max(cells, Math.min(WIDEST_TEXT, width(column.name()))) * 1.1 + 4);
    }

    /** How many lines a cell takes, a little generously, as they break between words. */
    int lines(@Nullable Object value) {
        int width = value instanceof String text ? width(text) : 0;
        return width > WIDEST_TEXT ? width / WIDEST_TEXT + 1 : 1;
    }

    /** What the header shares with the cells. The indent keeps a text apart from a number on its left. */
    StyleSetter look(StyleSetter style) {
        return style.fontName("Arial")
                .fontSize(10)
                .horizontalAlignment(column.type() == Column.Type.TEXT ? "left" : "right")
                .indent(column.type() == Column.Type.TEXT ? 1 : 0)
                .verticalAlignment("top");
    }

    void format(StyleSetter cells) {
        if (column.type() == Column.Type.TEXT) {
            cells.wrapText(longestText > WIDEST_TEXT);
            if (longestText <= LONGEST_IN_TEXT_FORMAT) {
                // So that a label also stays text when someone edits its cell.
                cells.format("@");
            }
        } else if (column.type() == Column.Type.FLAG) {
            // LibreOffice would show 1 and 0.
            cells.format("\"TRUE\";\"TRUE\";\"FALSE\"");
        } else {
            cells.format(numberFormat());
        }
        look(cells).set();
    }

    private int numberWidth() {
        // An hour has more than a thousand seconds, so three digits fewer.
        int hourDigits = Math.max(2, wholeDigits - 3);
        return numberFormat().length()
                + (SheetCell.isDate(column, times) ? 0 : hasUnit() ? hourDigits - 2 : wholeDigits);
    }

    private String numberFormat() {
        String fraction = places == 0 ? "" : "." + "0".repeat(places);
        if (!hasUnit()) {
            return "0" + fraction;
        }
        String hours = "[h]";
        if (SheetCell.isDate(column, times)) {
            hours = "yyyy-mm-dd hh";
        } else if (column.type() == Column.Type.TIME && times.kind() == TimeScale.Kind.TIME_OF_DAY) {
            hours = pastMidnight ? "[hh]" : "hh";
        }
        return hours + ":mm" + (seconds ? ":ss" + fraction : "");
    }

    private boolean hasUnit() {
        return column.isTime() && times.hasUnit();
    }

    /** East Asian characters take the room of two. */
    private static int width(String text) {
        return text.length() + (int) text.chars().filter(c -> c >= 0x2e80).count();
    }
}
