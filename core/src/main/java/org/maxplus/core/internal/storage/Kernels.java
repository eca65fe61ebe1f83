package org.maxplus.core.internal.storage;

/**
 * The innermost loops. Java 17 does not vectorise {@code Math.max} on integers, so they take a maximum as
 * {@code z - (d & d >> 31)} with {@code d = z - v}, which it does. A {@code flip} of −1 negates the row, 0 leaves it.
 */
public final class Kernels {
    private Kernels() {}

    /** best[j] = max(best[j], ±row[j] + addend). */
    static void raise(int[] best, int[] row, int flip, int addend) {
        int shift = addend - flip;
        for (int j = 0; j < best.length; j++) {
            int d = best[j] - ((row[j] ^ flip) + shift);
            best[j] -= d & (d >> 31);
        }
    }

    public static void raise(long[] best, long[] row, long flip, long addend) {
        long shift = addend - flip;
        for (int j = 0; j < best.length; j++) {
            long d = best[j] - ((row[j] ^ flip) + shift);
            best[j] -= d & (d >> 63);
        }
    }

    /** Whether no value is above the limit in magnitude. */
    static boolean allWithin(long[] values, long limit) {
        long outside = 0;
        for (long value : values) {
            outside |= (limit - value) | (value + limit);
        }
        return outside >= 0;
    }

    /** The greater of two raw sums, without a branch for the processor to guess. */
    static long max(long a, long b) {
        long d = a - b;
        return a - (d & (d >> 63));
    }

    /** max_j (±row[j] + x[j]), as a raw sum. */
    static long largestSum(long[] row, long flip, long[] x) {
        long best = Units.EPSILON;
        for (int j = 0; j < row.length; j++) {
            best = Math.max(best, (row[j] ^ flip) + x[j]);
        }
        return best - flip;
    }
}
