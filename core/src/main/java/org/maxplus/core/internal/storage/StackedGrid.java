package org.maxplus.core.internal.storage;

import java.util.Arrays;

/** [A; I], as a view that leaves A its storage and its kernels, and stores nothing for I. To be read only. */
final class StackedGrid extends Grid {
    private final Grid upper;

    StackedGrid(Grid upper) {
        super(Math.addExact(upper.rows, upper.columns), upper.columns);
        this.upper = upper;
        count(Units.EPSILON, upper.countOf(Units.EPSILON) + (long) columns * (columns - 1));
        count(Units.TOP, upper.countOf(Units.TOP));
    }

    @Override
    public boolean isSparse() {
        return upper.isSparse();
    }

    @Override
    public int storedInRow(int row) {
        return row < upper.rows ? upper.storedInRow(row) : 1;
    }

    @Override
    public long size() {
        return upper.size() + columns;
    }

    @Override
    public long get(int row, int column) {
        return row < upper.rows ? upper.get(row, column) : row - upper.rows == column ? 0 : Units.EPSILON;
    }

    @Override
    public long getInColumn(int row, int column) {
        return row < upper.rows ? upper.getInColumn(row, column) : get(row, column);
    }

    @Override
    public long[] row(int row, long[] buffer) {
        if (row < upper.rows) {
            return upper.row(row, buffer);
        }
        Arrays.fill(buffer, 0, columns, Units.EPSILON);
        buffer[row - upper.rows] = 0;
        return buffer;
    }

    @Override
    void appendRow(int row, EntryList entries) {
        if (row < upper.rows) {
            upper.appendRow(row, entries);
        } else if (entries.absent == Units.EPSILON) {
            entries.add(row - upper.rows, 0);
        } else {
            super.appendRow(row, entries);
        }
    }

    @Override
    boolean trySet(int row, int column, long value) {
        return false;
    }

    @Override
    public long[] sweep(long[] vector, boolean transposed, boolean negated, int threads) {
        if (transposed) {
            long[] result = upper.sweep(Arrays.copyOf(vector, upper.rows), true, negated, threads);
            Arrays.setAll(result, j -> Math.max(result[j], vector[upper.rows + j]));
            return result;
        }
        long[] result = Arrays.copyOf(upper.sweep(vector, false, negated, threads), rows);
        System.arraycopy(vector, 0, result, upper.rows, columns);
        return result;
    }

    @Override
    public int entriesAbove(int row, long[] x, long floor, int[] found, long[] foundEntries) {
        if (row < upper.rows) {
            return upper.entriesAbove(row, x, floor, found, foundEntries);
        }
        found[0] = row - upper.rows;
        foundEntries[0] = 0;
        return x[found[0]] > floor ? 1 : 0;
    }

    @Override
    public Grid transpose() {
        return toSparse(Units.EPSILON).transpose();
    }
}
