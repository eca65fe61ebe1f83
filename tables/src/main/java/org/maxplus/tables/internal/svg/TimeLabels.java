package org.maxplus.tables.internal.svg;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.result.TimeScale;

/** Times as the charts write them: as the tables do, or briefly, without the part of a date that the axis gives. */
public final class TimeLabels {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.US);
    private static final DateTimeFormatter DAY_AND_YEAR = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final DateTimeFormatter LONG_DAY = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.US);

    private final TimeScale scale;
    private final @Nullable LocalDate firstDay;
    private final boolean oneDay;

    /** For a picture that runs from {@code first} to {@code last}. */
    public TimeLabels(TimeScale scale, BigDecimal first, BigDecimal last) {
        this.scale = scale;
        firstDay = dayOf(first);
        oneDay = firstDay != null && firstDay.equals(dayOf(last));
    }

    public String duration(BigDecimal length) {
        return duration(scale, length);
    }

    public static String duration(TimeScale scale, BigDecimal length) {
        return scale.hasUnit() ? scale.duration(length).replace('-', '−') : Figures.exact(length);
    }

    public String whole(BigDecimal time) {
        boolean onClock = scale.kind() == TimeScale.Kind.TIME_OF_DAY && time.signum() >= 0;
        return onClock || dayOf(time) != null ? scale.time(time) : duration(time);
    }

    /** A date is {@code 08:30} in a picture of one day, and else {@code 2 Mar 08:30}. */
    public String brief(BigDecimal time) {
        LocalDate day = dayOf(time);
        if (day == null) {
            return whole(time);
        }
        return oneDay && day.equals(firstDay) ? clock(time) : name(day) + " " + clock(time);
    }

    /** A midnight is labelled with the day that it begins, and any other time of a date with the clock alone. */
    String tick(BigDecimal time) {
        LocalDate day = dayOf(time);
        if (day == null) {
            return whole(time);
        }
        return clock(time).equals("00:00") ? name(day) : clock(time);
    }

    /** The name of an axis, with what its labels leave out. */
    String caption(String quantity) {
        if (firstDay != null) {
            return quantity + " (" + LONG_DAY.format(firstDay) + (oneDay ? ")" : " onwards)");
        }
        return scale.hasUnit() ? quantity + " (h:mm)" : quantity;
    }

    private String clock(BigDecimal time) {
        String date = scale.time(time);
        return date.substring(date.indexOf(' ') + 1);
    }

    private String name(LocalDate day) {
        return (firstDay != null && day.getYear() == firstDay.getYear() ? DAY : DAY_AND_YEAR).format(day);
    }

    private @Nullable LocalDate dayOf(BigDecimal time) {
        LocalDateTime date = scale.kind() == TimeScale.Kind.DATE ? scale.toDateTime(time) : null;
        return date == null ? null : date.toLocalDate();
    }
}
