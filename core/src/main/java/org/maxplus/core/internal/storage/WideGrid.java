package org.maxplus.core.internal.storage;

/** 64-bit storage, for small matrices and for large values. */
final class WideGrid extends Grid {
    private final long[][] data;

    WideGrid(long[][] data) {
        super(data.length, data[0].length);
        this.data = data;
    }

    @Override
    public long get(int row, int column) {
        return data[row][column];
    }

    @Override
    public long[] row(int row, long[] buffer) {
        return data[row];
    }

    @Override
    boolean trySet(int row, int column, long value) {
        data[row][column] = value;
        return true;
    }

    @Override
    public long[] sweep(long[] vector, boolean transposed, boolean negated, int threads) {
        long[] result = Units.filled(transposed ? columns : rows, Units.EPSILON);
        if (hasTop()) {
            for (int k = 0; k < vector.length; k++) {
                raiseWithInfinities(result, k, vector[k], transposed);
            }
            return result;
        }
        long flip = negated ? -1 : 0;
        long[] finite = vector;
        for (int k = 0; k < vector.length; k++) {
            if (vector[k] == Units.TOP) {
                finite = finite == vector ? vector.clone() : finite;
                finite[k] = Units.EPSILON;
            }
        }
        if (transposed) {
            sweepDown(finite, flip, result, threads);
        } else {
            sweepAcross(finite, flip, result, threads);
        }
        for (int k = 0; k < result.length; k++) {
            result[k] = Units.settle(result[k]);
        }
        for (int k = 0; k < vector.length && finite != vector; k++) {
            if (vector[k] == Units.TOP) {
                raiseWithInfinities(result, k, Units.TOP, transposed);
            }
        }
        return result;
    }

    private void sweepAcross(long[] x, long flip, long[] result, int threads) {
        Parallel.split(rows, columns, threads, (from, to) -> {
            for (int i = from; i < to; i++) {
                result[i] = Kernels.largestSum(data[i], flip, x);
            }
        });
    }

    private void sweepDown(long[] w, long flip, long[] result, int threads) {
        Parallel.split(rows, columns, threads, (from, to) -> {
            boolean alone = to - from == rows;
            long[] best = alone ? result : Units.filled(columns, Units.EPSILON);
            for (int i = from; i < to; i++) {
                if (w[i] != Units.EPSILON) {
                    Kernels.raise(best, data[i], flip, w[i]);
                }
            }
            if (!alone) {
                synchronized (result) {
                    Kernels.raise(result, best, 0, 0);
                }
            }
        });
    }

    private void raiseWithInfinities(long[] result, int k, long value, boolean transposed) {
        for (int at = 0; at < result.length; at++) {
            result[at] = Math.max(result[at], Units.times(transposed ? data[k][at] : data[at][k], value));
        }
    }

    @Override
    public int entriesAbove(int row, long[] x, long floor, int[] found, long[] foundEntries) {
        long[] entries = data[row];
        int count = 0;
        for (int j = 0; j < entries.length; j++) {
            if (entries[j] + x[j] > floor) {
                foundEntries[count] = entries[j];
                found[count++] = j;
            }
        }
        return count;
    }
}
