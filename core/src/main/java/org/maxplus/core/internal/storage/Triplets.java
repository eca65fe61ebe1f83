package org.maxplus.core.internal.storage;

import java.util.Arrays;

/** Entries gathered in any order, to become a grid with ε elsewhere. Of two in one cell the later holds. */
public final class Triplets {
    private static final int BYTES_EACH = 16;

    private final int rows;
    private final int columns;
    private int[] rowOf = {};
    private int[] columnOf = {};
    private long[] values = {};
    private int size;

    public Triplets(int rows, int columns) {
        Errors.checkShape(rows, columns);
        Grid.checkSides(rows, columns);
        this.rows = rows;
        this.columns = columns;
    }

    public void add(int row, int column, long value) {
        if (size == values.length) {
            int capacity = EntryList.checkedLength(size + size / 2L + 8, 2 * BYTES_EACH);
            rowOf = Arrays.copyOf(rowOf, capacity);
            columnOf = Arrays.copyOf(columnOf, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rowOf[size] = row;
        columnOf[size] = column;
        values[size++] = value;
    }

    public Grid toGrid() {
        int[] starts = new int[rows + 1];
        for (int k = 0; k < size; k++) {
            starts[rowOf[k]]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        // By row; sorting a row's keys then orders it by column, and a cell's entries by age.
        long[] keys = new long[size];
        for (int k = size - 1; k >= 0; k--) {
            keys[--starts[rowOf[k]]] = (long) columnOf[k] << 32 | k;
        }
        return SparseGrid.listing(rows, columns, Units.EPSILON, size, (i, entries) -> {
                    int end = starts[i + 1];
                    Arrays.sort(keys, starts[i], end);
                    for (int at = starts[i]; at < end; at++) {
                        int column = (int) (keys[at] >> 32);
                        if (at + 1 == end || keys[at + 1] >> 32 != column) {
                            entries.add(column, values[(int) keys[at]]);
                        }
                    }
                })
                .suited();
    }
}
