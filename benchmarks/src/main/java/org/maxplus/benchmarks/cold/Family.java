package org.maxplus.benchmarks.cold;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** The kinds of dense table that are measured. baseline.c draws the same entries from the same seed. */
public enum Family {
    /** Below 10⁶. */
    UNIFORM,
    /** From 1 to 99, so with many ties. */
    MINUTES,
    /** A product's size times a machine's slowness, each from 1 to 99, plus up to 19. */
    SPEEDS,
    /** Up to 4, minus the squared distance from the diagonal. */
    PEAKED;

    /** A and B. */
    public long[][][] draw(int products, int machines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] sizes = factors(random, products);
        long[][][] sides = new long[2][products][machines];
        for (long[][] side : sides) {
            long[] slownesses = factors(random, machines);
            for (int i = 0; i < products; i++) {
                for (int j = 0; j < machines; j++) {
                    side[i][j] = switch (this) {
                        case UNIFORM -> below(random, 1_000_000);
                        case MINUTES -> 1 + below(random, 99);
                        case SPEEDS -> sizes[i] * slownesses[j] + below(random, 20);
                        case PEAKED -> below(random, 5) - (long) (i - j) * (i - j);
                    };
                }
            }
        }
        return sides;
    }

    private long[] factors(SplittableRandom random, int count) {
        long[] factors = new long[this == SPEEDS ? count : 0];
        Arrays.setAll(factors, k -> 1 + below(random, 99));
        return factors;
    }

    private static long below(SplittableRandom random, int limit) {
        return (random.nextLong() >>> 1) % limit;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
