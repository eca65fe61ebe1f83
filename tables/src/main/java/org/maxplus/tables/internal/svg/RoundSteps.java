package org.maxplus.tables.internal.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The distances at which people expect ticks. */
enum RoundSteps {
    /** One, two or five times a power of ten. */
    DECIMAL,
    /** Seconds that make round minutes, hours, days or weeks. */
    CLOCK;

    private static final BigDecimal MINUTE = BigDecimal.valueOf(60);
    private static final BigDecimal WEEK = BigDecimal.valueOf(7 * 86_400);
    private static final List<BigDecimal> WITHIN_A_WEEK = Stream.of(
                    LongStream.of(1, 2, 5, 10, 15, 30),
                    LongStream.of(1, 2, 5, 10, 15, 30).map(minutes -> minutes * 60),
                    LongStream.of(1, 2, 3, 6, 12, 24, 48).map(hours -> hours * 3600))
            .flatMap(steps -> steps.mapToObj(BigDecimal::valueOf))
            .toList();

    /** The least round step that needs no more intervals, but none finer than the ends: no iteration 1.5. */
    BigDecimal between(BigDecimal low, BigDecimal high, int intervals) {
        int places = Math.max(0, Math.max(places(low), places(high)));
        boolean wholeMinutes = this == CLOCK && divides(MINUTE, low) && divides(MINUTE, high);
        return atLeast(high.subtract(low)
                .divide(BigDecimal.valueOf(intervals), places, RoundingMode.CEILING)
                .max(wholeMinutes ? MINUTE : BigDecimal.ONE.movePointLeft(places)));
    }

    /** About a tenth of a step, and round itself: other bins would show false spikes in data on a grid. */
    BigDecimal binOf(BigDecimal step) {
        BigDecimal tenth = step.movePointLeft(1);
        if (this == DECIMAL || tenth.compareTo(BigDecimal.ONE) < 0) {
            return tenth;
        }
        BigDecimal twentieth = tenth.divide(BigDecimal.valueOf(2));
        return WITHIN_A_WEEK.stream()
                .filter(bin -> bin.compareTo(twentieth) > 0 && divides(bin, step))
                .findFirst()
                .orElse(tenth);
    }

    private BigDecimal atLeast(BigDecimal least) {
        if (this == DECIMAL || least.compareTo(BigDecimal.ONE) < 0) {
            int magnitude = least.precision() - least.scale() - 1;
            return LongStream.of(1, 2, 5, 10)
                    .mapToObj(round -> BigDecimal.valueOf(round, -magnitude))
                    .filter(round -> round.compareTo(least) >= 0)
                    .findFirst()
                    .orElseThrow();
        }
        return WITHIN_A_WEEK.stream()
                .filter(round -> round.compareTo(least) >= 0)
                .findFirst()
                .orElseGet(() -> WEEK.multiply(DECIMAL.atLeast(least.divide(WEEK, 0, RoundingMode.CEILING))));
    }

    private static int places(BigDecimal value) {
        return value.stripTrailingZeros().scale();
    }

    private static boolean divides(BigDecimal divisor, BigDecimal value) {
        return value.remainder(divisor).signum() == 0;
    }
}
