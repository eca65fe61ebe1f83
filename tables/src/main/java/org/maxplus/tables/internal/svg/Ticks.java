package org.maxplus.tables.internal.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.maxplus.tables.result.TimeScale;

/**
 * Evenly spaced round values that enclose a range, and their labels. Times with a unit are counted here in seconds, as
 * a round time need not be a decimal number of the task's units.
 */
public final class Ticks {

    private final BigDecimal unit;
    private final BigDecimal first;
    private final BigDecimal step;
    private final BigDecimal bin;
    private final int intervals;
    private final TimeLabels labels;
    /** Plain numbers are labelled in units of ten to this power. */
    private final int exponent;

    /** Rounding the ends outwards may add an interval to those asked for. */
    public Ticks(TimeScale scale, BigDecimal low, BigDecimal high, int wantedIntervals) {
        unit = scale.seconds(BigDecimal.ONE);
        RoundSteps steps = scale.hasUnit() ? RoundSteps.CLOCK : RoundSteps.DECIMAL;
        BigDecimal shift = scale.kind() == TimeScale.Kind.DATE ? sinceMonday(scale.origin()) : BigDecimal.ZERO;
        BigDecimal from = low.multiply(unit).add(shift);
        step = steps.between(from, high.multiply(unit).add(shift), wantedIntervals);
        bin = steps.binOf(step);
        first = from.divide(step, 0, RoundingMode.FLOOR).multiply(step).subtract(shift);
        intervals = Math.max(1, stepsTo(high));
        TimeScale inSeconds = new TimeScale(scale.kind(), 1, scale.origin());
        labels = new TimeLabels(inSeconds, low.multiply(unit), high.multiply(unit));
        int zeros = -step.stripTrailingZeros().scale();
        exponent = scale.hasUnit() || zeros < 6 ? 0 : zeros / 3 * 3;
    }

    /** The scale of the distances between a scale's times. */
    public static TimeScale lengths(TimeScale scale) {
        return scale.hasUnit() ? TimeScale.offsets(scale.unitSeconds()) : scale;
    }

    private static BigDecimal sinceMonday(LocalDateTime origin) {
        LocalDateTime monday = origin.toLocalDate().with(DayOfWeek.MONDAY).atStartOfDay();
        return BigDecimal.valueOf(Duration.between(monday, origin).toNanos(), 9);
    }

    public int intervals() {
        return intervals;
    }

    /** The index of the first tick that is not below the value. */
    public int stepsTo(BigDecimal value) {
        return pastFirst(value).divide(step, 0, RoundingMode.CEILING).intValue();
    }

    public List<String> labels() {
        return IntStream.rangeClosed(0, intervals)
                .mapToObj(i -> first.add(step.multiply(BigDecimal.valueOf(i))))
                .map(tick -> labels.tick(tick.movePointLeft(exponent)))
                .toList();
    }

    /** The quantity's name with the unit of the labels. */
    public String caption(String quantity) {
        return exponent == 0 ? labels.caption(quantity) : quantity + " (× " + Figures.powerOfTen(exponent) + ")";
    }

    /** From 0 at the first tick to 1 at the last. Subtracts exactly, so that huge values close together stay apart. */
    double share(BigDecimal value) {
        return pastFirst(value).doubleValue() / step.doubleValue() / intervals;
    }

    int bin(BigDecimal value) {
        return pastFirst(value).divide(bin, 0, RoundingMode.FLOOR).intValue();
    }

    /** How many bins lie between the first tick and the last. */
    int bins() {
        return intervals * step.divide(bin).intValueExact();
    }

    private BigDecimal pastFirst(BigDecimal value) {
        return value.multiply(unit).subtract(first);
    }
}
