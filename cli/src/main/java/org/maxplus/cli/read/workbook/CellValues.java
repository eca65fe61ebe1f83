package org.maxplus.cli.read.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.cells.CellSink;

/**
 * What the stored cells of one workbook mean.
 *
 * @param from1904 whether its dates count from 1904, as on old Macs
 * @param uncalculated whether its writer asks for every formula to be calculated on opening
 */
record CellValues(List<String> strings, List<CellFormat> styles, boolean from1904, boolean uncalculated) {
    /** Excel shows this many. What is stored beyond them is the residue of binary arithmetic. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final Pattern WHOLE = Pattern.compile("(-?\\d{1,18})(\\.0)?");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern TYPED_TIME = Pattern.compile("(?i)[-\\d\\s.,:]++(s|min|h|d)?|PT?\\d\\S*");
    private static final long DAY_MILLIS = 86_400_000;
    private static final int DAYS_TO_YEAR_10000 = 2_958_466;
    private static final int FALSE_LEAP_DAY = 60;

    /** A clock format on more days than these (27 years) hides a date, and is no duration. */
    private static final int LONGEST_DURATION = 10_000;

    void send(StoredCell cell, CellSink sink) {
        String value = cell.value() == null ? "" : cell.value();
        boolean emptyText = cell.value() != null && cell.type().equals("str");
        // Programs that cannot calculate leave the value out, or store a 0 in its place.
        if (cell.formula() && ((value.isEmpty() && !emptyText) || (uncalculated && value.equals("0")))) {
            sink.error("the formula has no stored value. Open the workbook in a spreadsheet program, let it"
                    + " recalculate, and save it.");
            return;
        }
        switch (cell.type()) {
            case "n" -> number(value.strip(), format(cell), sink);
            case "b" -> sink.text(value.equals("0") || value.equalsIgnoreCase("false") ? "FALSE" : "TRUE");
            case "e" -> sink.error("the cell holds the error " + value + ".");
            case "d" -> isoDate(value.strip(), format(cell), sink);
            default -> {
                String text = text(cell, value);
                if (text.isEmpty()) {
                    sink.blank();
                } else {
                    sink.text(text);
                }
            }
        }
    }

    /** Whether the cell could be one of a table's times, unlike a title, a label or a date. */
    boolean couldBeTime(StoredCell cell) {
        return switch (cell.type()) {
            case "n", "e" -> format(cell).kind() != CellFormat.Kind.DATE;
            case "b", "d" -> false;
            default ->
                cell.value() != null
                        && TYPED_TIME.matcher(text(cell, cell.value())).matches();
        };
    }

    private String text(StoredCell cell, String value) {
        return switch (cell.type()) {
            case "inlineStr" -> value;
            case "str" -> SheetNotation.unescape(value);
            case "s" -> {
                int index = Damage.integer(value);
                if (index < 0 || index >= strings.size()) {
                    throw new Damage("a cell refers to a text that is not there");
                }
                yield strings.get(index);
            }
            default -> throw new Damage("a cell has the unknown type " + Messages.quote(cell.type()));
        };
    }

    private CellFormat format(StoredCell cell) {
        if (cell.style() == 0 && styles.isEmpty()) {
            return CellFormat.GENERAL;
        }
        if (cell.style() < 0 || cell.style() >= styles.size()) {
            // Taken for a plain number, a duration would be a fraction of a day.
            throw new Damage("a cell refers to a format that is not there");
        }
        return styles.get(cell.style());
    }

    private void number(String stored, CellFormat format, CellSink sink) {
        Matcher digits = WHOLE.matcher(stored);
        boolean whole = digits.matches();
        double value = whole || DECIMAL.matcher(stored).matches() ? Double.parseDouble(stored) : Double.NaN;
        if (!Double.isFinite(value)) {
            sink.error("the cell should hold a number, but holds " + Messages.quote(stored) + ".");
            return;
        }
        switch (format.kind()) {
            case ELAPSED, CLOCK, DATE -> days(value, format.kind(), sink);
            case UNIT -> duration(value * format.size() / Duration.ofDays(1).toSeconds(), sink);
            default -> {
                if (!whole) {
                    sink.number(withoutResidue(value));
                } else if (value >= 0 && digits.end(1) < format.size()) {
                    sink.text("0".repeat(format.size() - digits.end(1)) + digits.group(1));
                } else {
                    sink.number(Long.parseLong(digits.group(1)));
                }
            }
        }
    }

    private static BigDecimal withoutResidue(double value) {
        return new BigDecimal(value).round(EXCEL_DIGITS).stripTrailingZeros();
    }

    private void days(double days, CellFormat.Kind kind, CellSink sink) {
        boolean date = kind != CellFormat.Kind.ELAPSED && days >= (kind == CellFormat.Kind.DATE ? 1 : LONGEST_DURATION);
        if (!date) {
            duration(days, sink);
        } else if (days >= DAYS_TO_YEAR_10000) {
            sink.error("the cell has the format of a date, but its number is too large for one.");
        } else {
            LocalDate zero =
                    from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
            sink.dateTime(zero.atStartOfDay().plus(toMillisecond(days)));
        }
    }

    private static void duration(double days, CellSink sink) {
        if (Math.abs(days) >= DAYS_TO_YEAR_10000) {
            sink.error("the cell has the format of a time, but its number is too large for one.");
        } else {
            sink.duration(toMillisecond(days));
        }
    }

    /** Excel shows nothing finer, and a fraction of a day is seldom exact. */
    private static Duration toMillisecond(double days) {
        return Duration.ofMillis(Math.round(days * DAY_MILLIS));
    }

    private static void isoDate(String stored, CellFormat format, CellSink sink) {
        String text = stored.replaceFirst("Z$", "").replaceFirst("(\\.\\d{9})\\d+$", "$1");
        try {
            if (text.matches("-?P.*")) {
                sink.duration(Duration.parse(text));
            } else if (!text.contains("-")) {
                sink.duration(toMillisecond(LocalTime.parse(text.replace("T", ""))));
            } else {
                LocalDateTime date = LocalDateTime.parse(text.contains("T") ? text : text + "T00:00");
                isoDateTime(date, format.kind(), sink);
            }
        } catch (DateTimeException e) {
            sink.error("the cell should hold a date, but holds " + Messages.quote(stored) + ".");
        }
    }

    private static void isoDateTime(LocalDateTime date, CellFormat.Kind kind, CellSink sink) {
        Duration time = toMillisecond(date.toLocalTime());
        if (kind == CellFormat.Kind.ELAPSED) {
            // Programs differ by a day on the date from which such a duration counts.
            sink.error("the duration is stored as a date. Save the workbook as an ordinary .xlsx, not a strict one.");
        } else if (date.getYear() < 1900 && kind == CellFormat.Kind.CLOCK) {
            sink.duration(time);
        } else {
            sink.dateTime(date.toLocalDate().atStartOfDay().plus(time));
        }
    }

    private static Duration toMillisecond(LocalTime time) {
        return Duration.ofMillis(Math.round(time.toNanoOfDay() / 1e6));
    }
}
