package org.maxplus.tables.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;

/**
 * What a task's numbers count, and how people write them. Results hold the numbers that the task computed with, and
 * only what shows them converts.
 *
 * @param unitSeconds the seconds in one of the task's units: 60 keeps an answer on whole minutes
 * @param origin the date and time of the number 0, which only {@link Kind#DATE} uses
 */
public record TimeScale(Kind kind, int unitSeconds, LocalDateTime origin) {
    /** What a point in time is. */
    public enum Kind {
        /** A number without a unit, as is a duration. */
        PLAIN,
        /** A duration since the start. */
        OFFSET,
        /** A duration since the first day's midnight. */
        TIME_OF_DAY,
        /** A date and time. */
        DATE
    }

    private static final LocalDateTime NO_ORIGIN = LocalDate.EPOCH.atStartOfDay();
    private static final BigDecimal MINUTE = BigDecimal.valueOf(60);
    private static final int NANO_PLACES = 9;
    private static final int LAST_YEAR = 9999;

    public static final TimeScale PLAIN = new TimeScale(Kind.PLAIN, 1, NO_ORIGIN);

    public static TimeScale offsets(int unitSeconds) {
        return new TimeScale(Kind.OFFSET, unitSeconds, NO_ORIGIN);
    }

    public static TimeScale timesOfDay(int unitSeconds) {
        return new TimeScale(Kind.TIME_OF_DAY, unitSeconds, NO_ORIGIN);
    }

    public static TimeScale dates(int unitSeconds, LocalDateTime origin) {
        return new TimeScale(Kind.DATE, unitSeconds, origin);
    }

    public boolean hasUnit() {
        return kind != Kind.PLAIN;
    }

    /** The number in seconds; a plain number stays as it is. */
    public BigDecimal seconds(BigDecimal number) {
        if (!hasUnit()) {
            return number;
        }
        BigDecimal seconds = number.multiply(BigDecimal.valueOf(unitSeconds)).stripTrailingZeros();
        return seconds.scale() < 0 ? seconds.setScale(0) : seconds;
    }

    /** A length of time: {@code 90} if plain, else {@code 1:30}, {@code -0:05}, {@code 49:00} or {@code 0:00:07.5}. */
    public String duration(BigDecimal number) {
        return hasUnit() ? clock(seconds(number), 1) : number.toPlainString();
    }

    /** A point in time: as a duration, or {@code 08:30} ({@code 25:00} on the next day), or {@code 2026-03-02 08:30}. */
    public String time(BigDecimal number) {
        LocalDateTime date = kind == Kind.DATE ? toDateTime(number) : null;
        if (date != null) {
            BigDecimal sinceMidnight = BigDecimal.valueOf(date.toLocalTime().toNanoOfDay(), NANO_PLACES);
            return date.toLocalDate() + " " + clock(sinceMidnight, 2);
        }
        return kind == Kind.TIME_OF_DAY && number.signum() >= 0 ? clock(seconds(number), 2) : duration(number);
    }

    public String duration(MaxPlus value) {
        return hasUnit() && value.isFinite() ? duration(value.toBigDecimal()) : value.toString();
    }

    public String time(MaxPlus value) {
        return hasUnit() && value.isFinite() ? time(value.toBigDecimal()) : value.toString();
    }

    /** A length of time in a sentence: {@code 5} if plain, else {@code 5 minutes} or {@code 1 hour 30 minutes}. */
    public String words(BigDecimal number) {
        if (!hasUnit()) {
            return number.toPlainString();
        }
        BigDecimal[] parts = hoursMinutesSeconds(seconds(number));
        String[] units = {"hour", "minute", "second"};
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < parts.length; i++) {
            if (parts[i].signum() != 0) {
                String plural = parts[i].compareTo(BigDecimal.ONE) == 0 ? "" : "s";
                words.append(' ').append(digits(parts[i], 1) + " " + units[i] + plural);
            }
        }
        return words.isEmpty() ? "0 minutes" : (number.signum() < 0 ? "-" : "") + words.substring(1);
    }

    public String words(MaxPlus value) {
        return hasUnit() && value.isFinite() ? words(value.toBigDecimal()) : value.toString();
    }

    /** Null if it is finer than a nanosecond, or too long for a {@link Duration}. */
    public @Nullable Duration toDuration(BigDecimal number) {
        BigDecimal seconds = seconds(number);
        BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
        try {
            return Duration.ofSeconds(
                    whole.longValueExact(),
                    seconds.subtract(whole).movePointRight(NANO_PLACES).longValueExact());
        } catch (ArithmeticException e) {
            return null;
        }
    }

    /** Null if it is finer than a nanosecond, or outside the years 1 to 9999. */
    public @Nullable LocalDateTime toDateTime(BigDecimal number) {
        Duration offset = toDuration(number);
        try {
            LocalDateTime date = offset == null ? null : origin.plus(offset);
            return date == null || date.getYear() < 1 || date.getYear() > LAST_YEAR ? null : date;
        } catch (DateTimeException | ArithmeticException e) {
            return null;
        }
    }

    private static String clock(BigDecimal seconds, int hourDigits) {
        BigDecimal[] parts = hoursMinutesSeconds(seconds);
        return (seconds.signum() < 0 ? "-" : "") + digits(parts[0], hourDigits) + ":" + digits(parts[1], 2)
                + (parts[2].signum() == 0 ? "" : ":" + digits(parts[2], 2));
    }

    private static BigDecimal[] hoursMinutesSeconds(BigDecimal seconds) {
        BigDecimal[] minutes = seconds.abs().divideAndRemainder(MINUTE);
        BigDecimal[] hours = minutes[0].divideAndRemainder(MINUTE);
        return new BigDecimal[] {hours[0], hours[1], minutes[1]};
    }

    private static String digits(BigDecimal part, int least) {
        String text = part.stripTrailingZeros().toPlainString();
        return least > 1 && part.compareTo(BigDecimal.TEN) < 0 ? "0" + text : text;
    }
}
