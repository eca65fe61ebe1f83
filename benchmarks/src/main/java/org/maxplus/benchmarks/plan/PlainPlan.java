package org.maxplus.benchmarks.plan;

import java.util.Arrays;
import java.util.Optional;

/** A plan with no limits, by the definition and one unit at a time: the reference for the total wait. */
final class PlainPlan {
    static final long ABSENT = Long.MIN_VALUE / 4;

    private final long[][] a;
    private final long[][] b;
    private final long[] waits;
    private long finish;

    /** Each product is made on both lines, in at most the longest time. */
    PlainPlan(long[][] a, long[][] b, long longest) {
        this.a = a;
        this.b = b;
        waits = new long[a.length];
        finish = longest * (a[0].length + b[0].length + 1);
    }

    /** The least tolerance, then the least finish; then each level lowers every wait that can follow. */
    long totalWait() {
        while (gaps().isEmpty()) {
            Arrays.fill(waits, waits[0] + 1);
        }
        while (gaps().isPresent()) {
            finish--;
        }
        finish++;
        for (long level = waits[0]; level > 0; level--) {
            for (int i = 0; i < waits.length; i++) {
                if (waits[i] == level) {
                    waits[i]--;
                    waits[i] += gaps().isPresent() ? 0 : 1;
                }
            }
        }
        return Arrays.stream(gaps().orElseThrow()).map(Math::abs).sum();
    }

    /** Those of the latest schedule within the finish and the waits, unless a machine would start before 0. */
    private Optional<long[]> gaps() {
        long[] x = latestStarts(a);
        long[] y = latestStarts(b);
        for (boolean moved = true; moved; ) {
            if (Arrays.stream(x).anyMatch(start -> start < 0)
                    || Arrays.stream(y).anyMatch(start -> start < 0)) {
                return Optional.empty();
            }
            moved = false;
            for (int i = 0; i < waits.length; i++) {
                moved |= meet(a[i], x, end(b[i], y) + waits[i]) | meet(b[i], y, end(a[i], x) + waits[i]);
            }
        }
        long[] gaps = new long[waits.length];
        Arrays.setAll(gaps, i -> end(a[i], x) - end(b[i], y));
        return Optional.of(gaps);
    }

    private long[] latestStarts(long[][] times) {
        long[] starts = new long[times[0].length];
        Arrays.fill(starts, finish);
        for (long[] row : times) {
            meet(row, starts, finish);
        }
        return starts;
    }

    private static boolean meet(long[] row, long[] starts, long deadline) {
        boolean late = end(row, starts) > deadline;
        Arrays.setAll(starts, j -> Math.min(starts[j], deadline - row[j]));
        return late;
    }

    private static long end(long[] row, long[] starts) {
        long end = ABSENT;
        for (int j = 0; j < row.length; j++) {
            end = Math.max(end, row[j] + starts[j]);
        }
        return end;
    }
}
