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
    private long[] buffer = {};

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
            makeRoom(1);
            columns[size] = column;
            values[size++] = value;
        }
    }

    /** Reads every cell of the row. */
    void addWhole(Grid grid, int row) {
        buffer = buffer.length == grid.columns ? buffer : new long[grid.columns];
        long[] entries = grid.row(row, buffer);
        if (!grid.isFinite()) {
            for (int j = 0; j < entries.length; j++) {
                add(j, entries[j]);
            }
            return;
        }
        makeRoom(entries.length);
        System.arraycopy(entries, 0, values, size, entries.length);
        for (int j = 0; j < entries.length; j++) {
            columns[size + j] = j;
        }
        size += entries.length;
    }

    private void makeRoom(int more) {
        if (more > columns.length - size) {
            int capacity = checkedLength(size + size / 2L + more, 2 * BYTES_EACH);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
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
