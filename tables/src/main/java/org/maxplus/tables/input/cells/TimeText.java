package org.maxplus.tables.input.cells;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Durations, times of day and dates, as people and programs write them. */
public final class TimeText {
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int DAY = 86_400;
    private static final int LONGEST = 60;

    /** Compiled only when a table has a cell that needs them. */
    private static final class Patterns {
        static final String AMOUNT = "(\\d[\\d.,]*|\\.\\d+)";
        static final Pattern PART = Pattern.compile(AMOUNT + "\\h*(\\p{L}+)\\.?,?\\h*");
        static final Pattern ISO = Pattern.compile(
                "P(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?".replace("#", "(-?\\d+(?:[.,]\\d+)?)"));
        static final int[] ISO_UNITS = {7 * DAY, DAY, HOUR, MINUTE, 1};
        static final Pattern CLOCK = Pattern.compile(
                "(?:(\\d{1,9}) days?,? \\+?)?(\\d{1,9})[:h]([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?\\h*(?i:([ap])m|h)?");
        static final Pattern NAMED_MONTH = Pattern.compile("(\\d\\d?)[- ]([A-Za-z]{3,9})[- ]");
        static final Pattern DATE = Pattern.compile("(?:(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)"
                + "|(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4}))(?:(?:T|,?\\h+)(\\d[^Z+-]*?)\\h*(Z|[-+]\\d\\d(?::?\\d\\d)?)?)?");
    }

    private TimeText() {}

    /** The seconds in a unit, or 0. A capital letter alone is none, since 3D and 5S are names. */
    public static int unit(String word) {
        return switch (word.length() == 1 ? word : word.toLowerCase(Locale.ROOT)) {
            case "s", "sec", "secs", "second", "seconds", "sek", "sekunden" -> 1;
            case "m", "min", "mins", "minute", "minutes", "minuten" -> MINUTE;
            case "h", "hr", "hrs", "hour", "hours", "std", "stunde", "stunden" -> HOUR;
            case "d", "day", "days", "tage" -> DAY;
            default -> 0;
        };
    }

    public static BigDecimal seconds(LocalDateTime date) {
        return BigDecimal.valueOf(date.toEpochSecond(ZoneOffset.UTC)).add(BigDecimal.valueOf(date.getNano(), 9));
    }

    /** A quick test that spares most labels the patterns. */
    static boolean mayBeOne(String text) {
        char first = text.charAt(0);
        char last = text.charAt(text.length() - 1);
        return text.length() <= LONGEST
                && (first == 'P' ? "WDHMS".indexOf(last) >= 0 : !Character.isLetter(first) && text.length() > 1);
    }

    static @Nullable Token read(String written, String text, Lexer lexer) {
        Matcher date = Patterns.DATE.matcher(withMonthAsNumber(text));
        if (date.matches()) {
            return date(written, date);
        }
        boolean negative = CellParser.isMinus(text.charAt(0));
        String body = negative || text.charAt(0) == '+' ? text.substring(1) : text;
        Matcher clock = Patterns.CLOCK.matcher(body);
        boolean isClock = clock.matches();
        Matcher iso = Patterns.ISO.matcher(body);
        if (isClock || (body.length() > 1 && iso.matches())) {
            long value = packed(isClock ? clock(clock, negative) : iso(iso), negative && !isClock);
            CellKind kind = isClock && clock.group(1) == null ? CellKind.CLOCK : CellKind.DURATION;
            return value == Decimals.NONE ? null : Token.exact(written, kind, value);
        }
        long withPoint = packed(parts(body, '.', lexer), negative);
        long withComma = packed(parts(body, ',', lexer), negative);
        return withPoint == Decimals.NONE && withComma == Decimals.NONE
                ? null
                : new Token(written, CellKind.DURATION, withPoint, withComma, null);
    }

    /** "2 Mar 2026" and "02-March-2026" as 2.3.2026. */
    private static String withMonthAsNumber(String text) {
        Matcher named = Patterns.NAMED_MONTH.matcher(text);
        for (Month month : named.lookingAt() ? Month.values() : new Month[0]) {
            if (month.name().startsWith(named.group(2).toUpperCase(Locale.ROOT))) {
                return named.group(1) + "." + month.getValue() + "." + text.substring(named.end());
            }
        }
        return text;
    }

    private static long packed(@Nullable BigDecimal seconds, boolean negative) {
        return seconds == null ? Decimals.NONE : Decimals.of(negative ? seconds.negate() : seconds);
    }

    /** In pandas' "-1 days +23:30:00" the sign belongs to the days alone. */
    private static @Nullable BigDecimal clock(Matcher clock, boolean negative) {
        long hours = Long.parseLong(clock.group(2));
        if (clock.group(5) != null) {
            if (hours > 12) {
                return null;
            }
            hours = hours % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        BigDecimal time = BigDecimal.valueOf(hours * HOUR + Long.parseLong(clock.group(3)) * MINUTE)
                .add(decimal(clock.group(4)));
        if (clock.group(1) == null) {
            return negative ? time.negate() : time;
        }
        return time.add(BigDecimal.valueOf(Long.parseLong(clock.group(1)) * (negative ? -DAY : DAY)));
    }

    private static BigDecimal iso(Matcher iso) {
        BigDecimal seconds = BigDecimal.ZERO;
        for (int i = 0; i < Patterns.ISO_UNITS.length; i++) {
            seconds = seconds.add(decimal(iso.group(i + 1)).multiply(BigDecimal.valueOf(Patterns.ISO_UNITS[i])));
        }
        return seconds;
    }

    /** "1.5 h" or "1 h 30 min": amounts with ever smaller units. */
    private static @Nullable BigDecimal parts(String text, char mark, Lexer lexer) {
        Matcher part = Patterns.PART.matcher(text);
        BigDecimal seconds = BigDecimal.ZERO;
        int larger = Integer.MAX_VALUE;
        for (int from = 0; from < text.length(); from = part.end()) {
            if (!part.region(from, text.length()).lookingAt()) {
                return null;
            }
            long amount = lexer.number(part.group(1), mark);
            int unit = unit(part.group(2));
            if (amount == Decimals.NONE || unit == 0 || unit >= larger) {
                return null;
            }
            seconds = seconds.add(Decimals.toBigDecimal(amount).multiply(BigDecimal.valueOf(unit)));
            larger = unit;
        }
        return seconds;
    }

    private static @Nullable Token date(String written, Matcher date) {
        BigDecimal time = BigDecimal.ZERO;
        if (date.group(7) != null) {
            Matcher clock = Patterns.CLOCK.matcher(date.group(7));
            time = clock.matches() ? clock(clock, false) : null;
        }
        if (time == null || time.intValue() > DAY) {
            return null;
        }
        try {
            LocalDate day = date.group(1) != null ? day(date, 1, 2, 3) : day(date, 6, 5, 4);
            long value = Decimals.of(seconds(day.atStartOfDay()).add(time));
            ZoneOffset offset = date.group(8) == null ? null : ZoneOffset.of(date.group(8));
            return new Token(written, CellKind.DATE, value, value, offset);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static LocalDate day(Matcher date, int year, int month, int day) {
        return LocalDate.of(
                Integer.parseInt(date.group(year)),
                Integer.parseInt(date.group(month)),
                Integer.parseInt(date.group(day)));
    }

    private static BigDecimal decimal(@Nullable String text) {
        return text == null ? BigDecimal.ZERO : new BigDecimal(text.replace(',', '.'));
    }
}
