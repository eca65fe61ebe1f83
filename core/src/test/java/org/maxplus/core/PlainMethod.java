package org.maxplus.core;

import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.residuate;
import static org.maxplus.core.Plain.times;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Alternating Method with four whole sweeps an iteration, and the answer that it tends to. */
final class PlainMethod {
    record Step(long[] x, long[] y) {}

    /** The iterates from r = 1, and whether a stopping test fired at the last. */
    record Run(List<Step> steps, boolean ended) {}

    private PlainMethod() {}

    static Run run(Sides sides, long[] start, long mostIterations) {
        List<Step> steps = new ArrayList<>();
        Step before = new Step(start, null);
        BigInteger bound = Plain.isFinite(sides.a()) ? bound(sides.a(), start) : BigInteger.ZERO;
        while (steps.size() < mostIterations) {
            long[] y = residuate(sides.b(), times(sides.a(), before.x()));
            long[] by = times(sides.b(), y);
            long[] x = residuate(sides.a(), by);
            steps.add(new Step(x, y));
            if (Arrays.equals(times(sides.a(), x), by)
                    || isBelow(x, start)
                    || isBelow(x, before.x())
                    || (before.y() != null && isBelow(y, before.y()))
                    || bound.equals(BigInteger.valueOf(steps.size()))) {
                return new Run(steps, true);
            }
            before = new Step(x, y);
        }
        return new Run(steps, false);
    }

    /** (n − 1)(1 + T), with T the widest spread of a_rj + x_j in a row. */
    static BigInteger bound(long[][] a, long[] x) {
        long spread = 0;
        for (long[] row : a) {
            LongSummaryStatistics sums =
                    IntStream.range(0, x.length).mapToLong(j -> row[j] + x[j]).summaryStatistics();
            spread = Math.max(spread, sums.getMax() - sums.getMin());
        }
        return BigInteger.valueOf(x.length - 1).multiply(BigInteger.valueOf(spread + 1));
    }

    /** Strictly, in every machine that is neither free nor off. */
    private static boolean isBelow(long[] v, long[] other) {
        return IntStream.range(0, v.length).allMatch(j -> v[j] == TOP || v[j] == E || v[j] < other[j]);
    }

    /** The greatest z ≤ A ⊗ x(0) that is both some A ⊗ x and some B ⊗ y. */
    static long[] completions(Sides sides, long[] start) {
        return greatestCommonImage(sides, times(sides.a(), start));
    }

    /**
     * Rows that lie more than the range of the entries below all others could rise together. So the greatest z has no
     * such gap, a row that has sunk by m ranges is ε, and if no row is left at its cap then all are ε.
     */
    static long[] greatestCommonImage(Sides sides, long[] cap) {
        LongSummaryStatistics entries = Stream.concat(Arrays.stream(sides.a()), Arrays.stream(sides.b()))
                .flatMapToLong(Arrays::stream)
                .filter(Plain::isFinite)
                .summaryStatistics();
        long range = entries.getCount() == 0 ? 0 : entries.getMax() - entries.getMin();
        long floor = Arrays.stream(cap).filter(Plain::isFinite).min().orElse(0) - cap.length * (range + 1);
        long[] z = cap;
        while (!isBelow(z, cap)) {
            long[] by = times(sides.b(), residuate(sides.b(), z));
            long[] next = Plain.mapFinite(times(sides.a(), residuate(sides.a(), by)), v -> v < floor ? E : v);
            if (Arrays.equals(next, z)) {
                return z;
            }
            z = next;
        }
        return Plain.filled(cap.length, E);
    }

    static boolean isSolvable(Sides sides) {
        return Plain.isFinite(completions(sides, new long[sides.n()]));
    }

    static Status status(long[] z) {
        return Plain.isFinite(z) ? Status.SOLVED : Plain.isEpsilon(z) ? Status.NO_SOLUTION : Status.PARTIAL;
    }
}
