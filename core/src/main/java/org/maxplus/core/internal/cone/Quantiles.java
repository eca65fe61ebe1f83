package org.maxplus.core.internal.cone;

import java.util.Arrays;

/**
 * One value for each of many rays, as bit sets of those below each of a few cuts. A comparison then takes 64 rays at a
 * time. Its answer may include rays up to the next cut.
 */
final class Quantiles {
    private static final int CUTS = 32;

    private final long[] cuts;

    /** The last set, beyond the cuts, has every ray. */
    private final long[][] below;

    Quantiles(long[] values) {
        long[] finite = Arrays.stream(values)
                .filter(value -> value != Ray.NONE)
                .sorted()
                .toArray();
        cuts = new long[Math.min(CUTS, finite.length)];
        Arrays.setAll(cuts, q -> finite[(int) ((long) q * finite.length / cuts.length)]);
        below = new long[cuts.length + 1][words(values.length)];
        for (int k = 0; k < values.length; k++) {
            below[cutsUpTo(values[k])][k / Long.SIZE] |= 1L << k;
        }
        for (int q = 1; q < below.length; q++) {
            for (int word = 0; word < below[q].length; word++) {
                below[q][word] |= below[q - 1][word];
            }
        }
    }

    static int words(int bits) {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }

    /** Adds to a set every ray whose value is below a finite bound. */
    void addBelow(long bound, long[] set) {
        long[] rays = below[cutsUpTo(bound - 1)];
        for (int word = 0; word < set.length; word++) {
            set[word] |= rays[word];
        }
    }

    /** Makes a set of every ray whose value is at least a finite bound. */
    void selectAtLeast(long bound, long[] set) {
        long[] others = below[Math.max(0, cutsUpTo(bound) - 1)];
        for (int word = 0; word < set.length; word++) {
            set[word] = ~others[word];
        }
    }

    private int cutsUpTo(long value) {
        int count = 0;
        while (count < cuts.length && cuts[count] <= value) {
            count++;
        }
        return count;
    }
}
