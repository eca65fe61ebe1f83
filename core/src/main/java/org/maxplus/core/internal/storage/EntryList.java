package org.maxplus.core.internal.storage;

import java.util.Arrays;

/** A growing list of entries, each a column and a value, that leaves out those with one value: ε or +∞. */
public final class EntryList {
    static final int BYTES_EACH = 12;
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    final long absent;
    int[] columns;
    long[] values;
    int size;

    public EntryList(long absent) {
        this(absent, 8);
    }

    EntryList(long absent, long capacity) {
        this.absent = absent;
        columns = new int[checkedLength(capacity, BYTES_EACH)];
        values = new long[columns.length];
    }

    static int checkedLength(long entries, int bytesEach) {
        long megabytes = (entries >> 20) * bytesEach;
        if (Errors.passesHeap(megabytes)) {
            throw Errors.noRoom("a matrix with room for " + entries + " entries", megabytes);
        } else if (entries > LONGEST) {
            throw Errors.illegal(
                    "a sparse matrix has at most " + LONGEST + " rows, columns and entries, not " + entries);
        }
        return (int) entries;
    }

    void add(int column, long value) {
        if (value != absent) {
            if (size == columns.length) {
                int capacity = checkedLength(size + size / 2L + 8, 2 * BYTES_EACH);
                columns = Arrays.copyOf(columns, capacity);
                values = Arrays.copyOf(values, capacity);
            }
            columns[size] = column;
            values[size++] = value;
        }
    }

    /** Becomes the list of one row, by ascending column, and returns its size. */
    public int read(Grid grid, int row) {
        size = 0;
        grid.appendRow(row, this);
        return size;
    }

    public int column(int k) {
        return columns[k];
    }

    public long value(int k) {
        return values[k];
    }

    public int[] columns() {
        return Arrays.copyOf(columns, size);
    }

    public long[] values() {
        return Arrays.copyOf(values, size);
    }
}
