package org.maxplus.core.internal.storage;

import java.util.Arrays;

/**
 * 32-bit storage, kept by rows and by columns. That takes the room of one 64-bit copy, and lets both A ⊗ x and Aᵀ ⊗ w
 * run as entry-by-entry loops, the only kind of maximum that the JIT compiler of Java 17 vectorises.
 */
final class NarrowGrid extends Grid {
    /** The largest magnitude of an entry. */
    static final int LIMIT = 1 << 28;

    /** How far below a vector's largest entry the others may lie and still be added in 32 bits. */
    static final int REACH = 1 << 29;

    /** Below every finite sum, yet near enough for the kernels' differences not to wrap. */
    static final int EPSILON = -LIMIT - REACH - 1;

    private static final int BAND = 128;

    final int[][] byRow;
    final int[][] byColumn;

    NarrowGrid(int[][] byRow) {
        super(byRow.length, byRow[0].length);
        this.byRow = byRow;
        this.byColumn = new int[columns][];
        for (int j = 0; j < columns; j += BAND) {
            copyColumns(j, Math.min(columns, j + BAND));
        }
    }

    /** Four columns at a time, of a band whose part of each row stays in the cache. */
    private void copyColumns(int from, int to) {
        for (int j = from; j < to; j++) {
            byColumn[j] = new int[rows];
        }
        for (int top = 0; top < rows; top += BAND) {
            int bottom = Math.min(rows, top + BAND);
            int j = from;
            for (; j + 3 < to; j += 4) {
                int[] first = byColumn[j];
                int[] second = byColumn[j + 1];
                int[] third = byColumn[j + 2];
                int[] fourth = byColumn[j + 3];
                for (int i = top; i < bottom; i++) {
                    int[] row = byRow[i];
                    first[i] = row[j];
                    second[i] = row[j + 1];
                    third[i] = row[j + 2];
                    fourth[i] = row[j + 3];
                }
            }
            for (; j < to; j++) {
                for (int i = top; i < bottom; i++) {
                    byColumn[j][i] = byRow[i][j];
                }
            }
        }
    }

    /** The quick common case of {@link #narrow}: false also when an entry is ε. */
    static boolean narrowFinite(long[] entries, int[] target) {
        for (int j = 0; j < target.length; j++) {
            target[j] = (int) entries[j];
        }
        return Kernels.allWithin(entries, LIMIT);
    }

    /** Copies a row, and says whether all of it fitted. */
    static boolean narrow(long[] entries, int[] target) {
        for (int j = 0; j < target.length; j++) {
            if (!fits(entries[j])) {
                return false;
            }
            target[j] = narrow(entries[j]);
        }
        return true;
    }

    private static boolean fits(long value) {
        return value == Units.EPSILON || Math.abs(value) <= LIMIT;
    }

    private static int narrow(long value) {
        return (int) Math.max(value, EPSILON);
    }

    static long[] widen(int[] entries, long[] target) {
        for (int j = 0; j < entries.length; j++) {
            target[j] = widen(entries[j]);
        }
        return target;
    }

    private static long widen(int entry) {
        return entry <= EPSILON ? Units.EPSILON : entry;
    }

    @Override
    public long get(int row, int column) {
        return widen(byRow[row][column]);
    }

    @Override
    public long getInColumn(int row, int column) {
        return widen(byColumn[column][row]);
    }

    @Override
    public long[] row(int row, long[] buffer) {
        return widen(byRow[row], buffer);
    }

    @Override
    boolean trySet(int row, int column, long value) {
        if (fits(value)) {
            byRow[row][column] = narrow(value);
            byColumn[column][row] = narrow(value);
        }
        return fits(value);
    }

    @Override
    public long[] sweep(long[] vector, boolean transposed, boolean negated, int threads) {
        int[][] lines = transposed ? byRow : byColumn;
        int flip = negated ? -1 : 0;
        long top = Units.largestFinite(vector);
        long[] result = Units.filled(lines[0].length, Units.EPSILON);
        Parallel.split(lines.length, result.length, threads, (from, to) -> {
            int[] best = new int[result.length];
            Arrays.fill(best, EPSILON);
            for (int k = from; k < to; k++) {
                if (isWithinReach(vector[k], top)) {
                    Kernels.raise(best, lines[k], flip, (int) (vector[k] - top));
                }
            }
            synchronized (result) {
                raiseSlowly(result, best, 0, top);
            }
        });
        for (int k = 0; k < lines.length; k++) {
            if (vector[k] != Units.EPSILON && !isWithinReach(vector[k], top)) {
                raiseSlowly(result, lines[k], flip, vector[k]);
            }
        }
        for (int k = 0; k < result.length; k++) {
            result[k] = result[k] == Units.TOP ? Units.TOP : Units.settle(result[k]);
        }
        return result;
    }

    private static boolean isWithinReach(long value, long top) {
        return Units.isFinite(value) && top - value <= REACH;
    }

    private static void raiseSlowly(long[] result, int[] line, int flip, long value) {
        for (int k = 0; k < result.length; k++) {
            if (line[k] > EPSILON) {
                result[k] = value == Units.TOP ? value : Math.max(result[k], (line[k] ^ flip) - flip + value);
            }
        }
    }

    @Override
    public int entriesAbove(int row, long[] x, long floor, int[] found, long[] foundEntries) {
        int[] entries = byRow[row];
        int count = 0;
        for (int j = 0; j < entries.length; j++) {
            if (entries[j] + x[j] > floor && entries[j] != EPSILON) {
                foundEntries[count] = entries[j];
                found[count++] = j;
            }
        }
        return count;
    }
}
