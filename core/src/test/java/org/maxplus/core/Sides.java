package org.maxplus.core;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/** The matrices of a two-sided system, as the reference holds them. */
record Sides(long[][] a, long[][] b) {
    /** Takes W + 1 iterations from Theorem 4.1's start. */
    static Sides creeping(long w) {
        return new Sides(new long[][] {{0, -w}, {0, -w}, {-w, 0}}, new long[][] {{0, -w}, {-1, -w}, {-w, 0}});
    }

    int m() {
        return a.length;
    }

    int n() {
        return a[0].length;
    }

    long largestMagnitude() {
        return Stream.of(a, b)
                .flatMap(Arrays::stream)
                .flatMapToLong(Arrays::stream)
                .filter(Plain::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    MaxPlusMatrix left() {
        return MaxPlusMatrix.of(a);
    }

    MaxPlusMatrix right() {
        return MaxPlusMatrix.of(b);
    }

    Solution solve(AlternatingMethod method) {
        return method.solve(left(), right());
    }

    Sides swapped() {
        return new Sides(b, a);
    }

    Sides mapFinite(LongUnaryOperator change) {
        return new Sides(Plain.mapFinite(a, change), Plain.mapFinite(b, change));
    }

    Sides rows(int... rows) {
        return new Sides(
                Arrays.stream(rows).mapToObj(i -> a[i]).toArray(long[][]::new),
                Arrays.stream(rows).mapToObj(i -> b[i]).toArray(long[][]::new));
    }

    @Override
    public String toString() {
        return ("A = " + Arrays.deepToString(a) + ", B = " + Arrays.deepToString(b)).replace("" + Plain.E, "ε");
    }
}
