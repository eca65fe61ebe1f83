package org.maxplus.core;

import static org.maxplus.core.Plain.E;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;

/** Random matrices and systems, in the shapes that reach the different paths of the code. */
final class Samples {
    /** Around the limits of 32-bit storage, of int and of the range that is promised to work. */
    static final long[] MAGNITUDES = {
        (1 << 28) - 3, 1 << 28, (1 << 28) + 1, 1 << 29, Integer.MAX_VALUE, 1_000_000_000_000L, 1_000_000_000_000_000L
    };

    private final Random random;

    /** Neighbouring seeds are spread out first, since {@link Random} begins alike for them. */
    Samples(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    long oneOf(long... values) {
        return values[random.nextInt(values.length)];
    }

    boolean chance(long percent) {
        return random.nextInt(100) < percent;
    }

    long[] vector(int length, long range) {
        return matrix(1, length, range, 0)[0];
    }

    long[][] matrix(int rows, int columns, long range, long percentEpsilon) {
        return matrix(rows, columns, () -> chance(percentEpsilon) ? E : random.nextLong(-range, range + 1));
    }

    long[][] matrix(int rows, int columns, LongSupplier entry) {
        long[][] a = new long[rows][columns];
        for (long[] row : a) {
            Arrays.setAll(row, j -> entry.getAsLong());
        }
        return a;
    }

    /** Small enough for brute force. */
    Sides tiny() {
        int m = between(1, 4);
        return new Sides(matrix(m, between(1, 3), 2, oneOf(0, 25, 50)), matrix(m, between(1, 3), 2, oneOf(0, 25, 50)));
    }

    Sides small() {
        return system(between(1, 9), between(1, 7), between(1, 7), oneOf(1, 5, 30, 300));
    }

    /** Has rows longer than a shortlist, mostly has 32-bit storage, and often runs long enough to leap. */
    Sides large() {
        int m = between(25, 50);
        return system(m, between(18, 50), between(18, 50), oneOf(2, 10, 60, 300));
    }

    Sides system(int m, int n, int k, long range) {
        boolean blocks = chance(30);
        long across = oneOf(E, E, -range, -3 * range);
        long[][] a = matrix(m, n, range, oneOf(0, 0, 20, 80));
        long[][] b = matrix(m, k, range, oneOf(0, 0, 20, 80));
        for (long[][] side : new long[][][] {a, b}) {
            if (blocks) {
                separateBlocks(side, across);
            }
            if (chance(10)) {
                int column = random.nextInt(side[0].length);
                Arrays.stream(side).forEach(row -> row[column] = E);
            }
        }
        if (chance(40)) {
            plantSolution(a, b, range);
        }
        if (chance(10)) {
            Arrays.fill((chance(50) ? a : b)[random.nextInt(m)], E);
        }
        return new Sides(a, b);
    }

    /** Times that are a size times a slowness, or peak at the diagonal, so that many entries of a row nearly tie. */
    Sides graded(long percentEpsilon) {
        int m = between(34, 60);
        int grades = between(4, 30);
        int noise = between(1, 20);
        boolean peaked = chance(30);
        long[] sizes = matrix(1, m, () -> between(1, grades))[0];
        long[][][] sides = new long[2][m][between(34, 70)];
        for (long[][] side : sides) {
            long[] slownesses = matrix(1, side[0].length, () -> between(1, grades))[0];
            for (int i = 0; i < m; i++) {
                for (int j = 0; j < slownesses.length; j++) {
                    long time = peaked ? -(long) (i - j) * (i - j) : sizes[i] * slownesses[j];
                    side[i][j] = chance(percentEpsilon) ? E : time + between(0, noise);
                }
            }
        }
        return new Sides(sides[0], sides[1]);
    }

    /** Three groups of rows and machines that hardly touch, so that one can sink while another stays. */
    void separateBlocks(long[][] side, long across) {
        boolean triangular = chance(40);
        for (int i = 0; i < side.length; i++) {
            for (int j = 0; j < side[i].length; j++) {
                if (i % 3 > j % 3 || (i % 3 < j % 3 && !triangular)) {
                    side[i][j] = Plain.times(side[i][j], across);
                }
            }
        }
    }

    /** Shifts B's rows until a random x and y solve the system, or miss by one in a few rows. */
    void plantSolution(long[][] a, long[][] b, long range) {
        long[] ax = Plain.times(a, vector(a[0].length, range));
        long[] by = Plain.times(b, vector(b[0].length, range));
        long percentMissed = oneOf(0, 20);
        for (int i = 0; i < a.length; i++) {
            long shift = ax[i] == E || by[i] == E ? 0 : ax[i] - by[i] + (chance(percentMissed) ? 1 : 0);
            b[i] = Plain.mapFinite(b[i], v -> v + shift);
        }
    }

    /** Entries qW + p with q in −1…1 and p in −2…2, written as 10q + p; see {@link #atMagnitude}. */
    Sides twoScale(int m, int n, int k, boolean epsilonInBoth) {
        long percentFar = oneOf(30, 60, 90);
        boolean placeholders = chance(60);
        LongSupplier entry = () -> {
            if (!chance(percentFar)) {
                return between(-2, 2);
            }
            return placeholders ? -10 : oneOf(-10, 10) + between(-2, 2);
        };
        long inA = epsilonInBoth ? oneOf(0, 20, 50) : 0;
        long inB = oneOf(0, 20, 50);
        return new Sides(
                matrix(m, n, () -> chance(inA) ? E : entry.getAsLong()),
                matrix(m, k, () -> chance(inB) ? E : entry.getAsLong()));
    }

    static Sides atMagnitude(Sides twoScale, long w) {
        return twoScale.mapFinite(v -> v + Math.round(v / 10.0) * (w - 10));
    }
}
