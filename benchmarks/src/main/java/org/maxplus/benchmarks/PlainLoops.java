package org.maxplus.benchmarks;

import java.util.Arrays;

/** The Alternating Method from Theorem 4.1's start as ordinary Java loops, for finite integer matrices. */
final class PlainLoops {
    record Answer(boolean solved, long iterations, long[] x, long[] y) {}

    private PlainLoops() {}

    static Answer solve(long[][] a, long[][] b) {
        long[] start = theoremStart(a);
        long[] x = start;
        long[] y = new long[0];
        long[] ax = times(a, x);
        for (long r = 1; ; r++) {
            long[] nextY = residuate(b, ax);
            long[] by = times(b, nextY);
            long[] nextX = residuate(a, by);
            ax = times(a, nextX);
            boolean solved = Arrays.equals(ax, by);
            if (solved || isBelow(nextX, start) || isBelow(nextX, x) || (r > 1 && isBelow(nextY, y))) {
                return new Answer(solved, r, nextX, nextY);
            }
            x = nextX;
            y = nextY;
        }
    }

    static long[] times(long[][] a, long[] x) {
        long[] z = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            long[] row = a[i];
            long best = Long.MIN_VALUE;
            for (int j = 0; j < row.length; j++) {
                best = Math.max(best, row[j] + x[j]);
            }
            z[i] = best;
        }
        return z;
    }

    static long[] residuate(long[][] a, long[] z) {
        long[] x = new long[a[0].length];
        Arrays.fill(x, Long.MAX_VALUE);
        for (int i = 0; i < a.length; i++) {
            long[] row = a[i];
            long deadline = z[i];
            for (int j = 0; j < row.length; j++) {
                x[j] = Math.min(x[j], deadline - row[j]);
            }
        }
        return x;
    }

    private static long[] theoremStart(long[][] a) {
        long[] x = new long[a[0].length];
        long[] maxima = times(a, x);
        for (int i = 0; i < a.length; i++) {
            long[] row = a[i];
            long maximum = maxima[i];
            for (int j = 0; j < row.length; j++) {
                x[j] = Math.max(x[j], maximum - row[j]);
            }
        }
        return x;
    }

    private static boolean isBelow(long[] u, long[] v) {
        for (int j = 0; j < u.length; j++) {
            if (u[j] >= v[j]) {
                return false;
            }
        }
        return true;
    }
}
