package org.maxplus.core;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;

/** Max-plus algebra on integers, straight from the definitions: the reference that the tests compare with. */
final class Plain {
    static final long E = Long.MIN_VALUE;
    static final long TOP = Long.MAX_VALUE;

    private Plain() {}

    static boolean isFinite(long a) {
        return a != E && a != TOP;
    }

    static boolean isFinite(long[] v) {
        return Arrays.stream(v).allMatch(Plain::isFinite);
    }

    static boolean isFinite(long[][] a) {
        return Arrays.stream(a).allMatch(Plain::isFinite);
    }

    static boolean isEpsilon(long[] v) {
        return Arrays.stream(v).allMatch(a -> a == E);
    }

    static long times(long a, long b) {
        return a == E || b == E ? E : a == TOP || b == TOP ? TOP : Math.addExact(a, b);
    }

    static long dualTimes(long a, long b) {
        return a == TOP || b == TOP ? TOP : a == E || b == E ? E : Math.addExact(a, b);
    }

    static long conjugate(long a) {
        return a == E ? TOP : a == TOP ? E : -a;
    }

    static long[] times(long[][] a, long[] x) {
        long[] z = filled(a.length, E);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < x.length; j++) {
                z[i] = Math.max(z[i], times(a[i][j], x[j]));
            }
        }
        return z;
    }

    static long[] dualTimes(long[][] a, long[] x) {
        long[] z = filled(a.length, TOP);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < x.length; j++) {
                z[i] = Math.min(z[i], dualTimes(a[i][j], x[j]));
            }
        }
        return z;
    }

    /** A* ⊗′ b. */
    static long[] residuate(long[][] a, long[] b) {
        long[] x = filled(a[0].length, TOP);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < x.length; j++) {
                x[j] = Math.min(x[j], dualTimes(conjugate(a[i][j]), b[i]));
            }
        }
        return x;
    }

    static long[][] times(long[][] a, long[][] b) {
        return transpose(Arrays.stream(transpose(b)).map(x -> times(a, x)).toArray(long[][]::new));
    }

    static long[][] dualTimes(long[][] a, long[][] b) {
        return transpose(Arrays.stream(transpose(b)).map(x -> dualTimes(a, x)).toArray(long[][]::new));
    }

    static long[][] transpose(long[][] a) {
        return IntStream.range(0, a[0].length)
                .mapToObj(j -> Arrays.stream(a).mapToLong(row -> row[j]).toArray())
                .toArray(long[][]::new);
    }

    static long[][] conjugate(long[][] a) {
        return Arrays.stream(transpose(a))
                .map(row -> Arrays.stream(row).map(Plain::conjugate).toArray())
                .toArray(long[][]::new);
    }

    static long[][] identity(int size) {
        long[][] identity = new long[size][];
        for (int i = 0; i < size; i++) {
            identity[i] = filled(size, E);
            identity[i][i] = 0;
        }
        return identity;
    }

    static long[] filled(int length, long value) {
        long[] v = new long[length];
        Arrays.fill(v, value);
        return v;
    }

    static long[] mapFinite(long[] v, LongUnaryOperator change) {
        return Arrays.stream(v)
                .map(a -> isFinite(a) ? change.applyAsLong(a) : a)
                .toArray();
    }

    static long[][] mapFinite(long[][] a, LongUnaryOperator change) {
        return Arrays.stream(a).map(row -> mapFinite(row, change)).toArray(long[][]::new);
    }

    /** Every vector of the given length over the values. */
    static Iterable<long[]> allVectors(int length, long[] values) {
        return () -> IntStream.range(0, (int) Math.pow(values.length, length))
                .mapToObj(code -> {
                    long[] v = new long[length];
                    for (int j = 0, rest = code; j < length; j++, rest /= values.length) {
                        v[j] = values[rest % values.length];
                    }
                    return v;
                })
                .iterator();
    }

    /** ε and the integers of a closed range. */
    static long[] epsilonAnd(int from, int to) {
        return IntStream.rangeClosed(from - 1, to)
                .mapToLong(a -> a < from ? E : a)
                .toArray();
    }

    static MaxPlus number(long a) {
        return a == E ? MaxPlus.EPSILON : a == TOP ? MaxPlus.INFINITY : MaxPlus.of(a);
    }

    static MaxPlusVector vector(long... v) {
        return MaxPlusVector.of(Arrays.stream(v).mapToObj(Plain::number).toArray(MaxPlus[]::new));
    }

    static MaxPlusMatrix matrix(long[][] a) {
        MaxPlusMatrix matrix = MaxPlusMatrix.of(Arrays.stream(a)
                .map(row -> Arrays.stream(row).map(v -> v == TOP ? E : v).toArray())
                .toArray(long[][]::new));
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a[i].length; j++) {
                if (a[i][j] == TOP) {
                    matrix.setEntry(i, j, MaxPlus.INFINITY);
                }
            }
        }
        return matrix;
    }

    static long units(MaxPlus a, int decimals) {
        return a.isFinite() ? a.toBigDecimal().movePointRight(decimals).longValueExact() : a.isZero() ? E : TOP;
    }

    static long[] units(FieldVector<MaxPlus> v, int decimals) {
        return Arrays.stream(v.toArray()).mapToLong(a -> units(a, decimals)).toArray();
    }

    static long[] longs(FieldVector<MaxPlus> v) {
        return units(v, 0);
    }

    static long[][] longs(FieldMatrix<MaxPlus> a) {
        return IntStream.range(0, a.getRowDimension())
                .mapToObj(i -> longs(a.getRowVector(i)))
                .toArray(long[][]::new);
    }
}
