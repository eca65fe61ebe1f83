package org.maxplus.cli.write;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;

/** Prints a result in aligned columns, followed by an empty line. */
public final class TextTable {
    /** One long label should not push every other row's cells off the screen. */
    private static final int WIDEST_PADDING = 40;

    private TextTable() {}

    public static void print(ResultTable table, TimeScale times, PrintWriter out) {
        List<Column> columns = table.columns();
        if (table.rows().isEmpty()) {
            return;
        }
        int[] widths = columns.stream()
                .mapToInt(column -> width(printable(column.name())))
                .toArray();
        for (Row row : table.rows()) {
            for (int j = 0; j < widths.length; j++) {
                widths[j] =
                        Math.max(widths[j], Math.min(WIDEST_PADDING, width(text(row.get(j), columns.get(j), times))));
            }
        }
        out.println(line(columns, widths, j -> printable(columns.get(j).name())));
        for (Row row : table.rows()) {
            out.println(line(columns, widths, j -> text(row.get(j), columns.get(j), times)));
        }
        out.println();
    }

    /** Spells out control characters, so that a label cannot break a line or command the terminal. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                shown.append(c == '\n' || c == '\t' ? " " : String.format("<U+%04X>", (int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    private static String line(List<Column> columns, int[] widths, IntFunction<String> cell) {
        StringBuilder line = new StringBuilder();
        for (int j = 0; j < widths.length; j++) {
            String text = cell.apply(j);
            String padding = " ".repeat(Math.max(0, widths[j] - width(text)));
            Column.Type type = columns.get(j).type();
            boolean number = type != Column.Type.TEXT && type != Column.Type.FLAG;
            line.append(number ? padding : text).append(number ? text : padding).append("  ");
        }
        return line.toString().stripTrailing();
    }

    private static String text(@Nullable Object cell, Column column, TimeScale times) {
        if (cell instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (cell instanceof Double mean) {
            return String.format(Locale.ROOT, "%.2f", mean);
        }
        return cell == null ? "-" : printable(column.text(cell, times));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
