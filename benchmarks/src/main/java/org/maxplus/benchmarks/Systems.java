package org.maxplus.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** The seeded systems that are measured. */
final class Systems {
    static final int SEEDS = 6;
    private static final int RANGE = 1_000_000;

    private Systems() {}

    static List<Problem> eachSeed(LongFunction<Problem> system) {
        return LongStream.rangeClosed(1, SEEDS).mapToObj(system).toList();
    }

    /** The system of baseline.c. */
    static Problem random(int size, long seed) {
        return random(size, size, RANGE, seed);
    }

    static Problem random(int products, int machines, long range, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return fill(products, machines, () -> (random.nextLong() >>> 1) % range);
    }

    /** Nine entries in ten are the filler. */
    static Problem sparse(int size, long filler, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return fill(size, size, () -> random.nextInt(10) == 0 ? random.nextLong(RANGE) : filler);
    }

    /** The plain method takes w + 1 iterations on it. */
    static Problem creeping(long w) {
        return new Problem(new long[][] {{0, -w}, {0, -w}, {-w, 0}}, new long[][] {{0, -w}, {-1, -w}, {-w, 0}});
    }

    private static Problem fill(int products, int machines, LongSupplier entry) {
        long[][][] sides = new long[2][products][machines];
        for (long[][] side : sides) {
            for (long[] row : side) {
                Arrays.setAll(row, j -> entry.getAsLong());
            }
        }
        return new Problem(sides[0], sides[1]);
    }
}
