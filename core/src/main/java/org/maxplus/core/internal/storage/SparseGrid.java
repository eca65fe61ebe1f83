package org.maxplus.core.internal.storage;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;

/**
 * Compressed rows: only the entries that differ from a background are stored. That is ε, or +∞ in the conjugate of such
 * a matrix. Row i has those from {@code starts[i]} up to {@code starts[i + 1]}, by ascending column.
 */
final class SparseGrid extends Grid {
    /** Adds the entries of one row, by ascending column. */
    @FunctionalInterface
    interface RowLister {
        void list(int row, EntryList entries);
    }

    final int[] starts;
    final int[] columnOf;
    final long[] values;
    private final long background;

    private SparseGrid(int columns, int[] starts, EntryList entries) {
        super(starts.length - 1, columns);
        this.starts = starts;
        boolean full = entries.size == entries.values.length;
        columnOf = full ? entries.columns : entries.columns();
        values = full ? entries.values : entries.values();
        background = entries.absent;
        count(background, (long) rows * columns - values.length);
        for (long value : values) {
            count(value, 1);
        }
    }

    /** Sparse storage, however many entries there are. Room for those expected is taken at once. */
    static SparseGrid listing(int rows, int columns, long background, long expected, RowLister source) {
        checkSides(rows, columns);
        EntryList entries = new EntryList(background, expected);
        int[] starts = new int[rows + 1];
        for (int i = 0; i < rows; i++) {
            source.list(i, entries);
            starts[i + 1] = entries.size;
        }
        return new SparseGrid(columns, starts, entries);
    }

    /** The same entries in the storage that suits them. */
    Grid suited() {
        return suitsSparse(rows, columns, values.length) ? this : toDense();
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    public long background() {
        return background;
    }

    @Override
    public int storedInRow(int row) {
        return starts[row + 1] - starts[row];
    }

    @Override
    public long size() {
        return (long) rows + values.length;
    }

    private int find(int row, int column) {
        return Arrays.binarySearch(columnOf, starts[row], starts[row + 1], column);
    }

    @Override
    public long get(int row, int column) {
        int at = find(row, column);
        return at < 0 ? background : values[at];
    }

    @Override
    boolean trySet(int row, int column, long value) {
        int at = find(row, column);
        if (at >= 0 && value != background) {
            values[at] = value;
        }
        return at >= 0 == (value != background);
    }

    @Override
    public long[] row(int row, long[] buffer) {
        Arrays.fill(buffer, 0, columns, background);
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            buffer[columnOf[at]] = values[at];
        }
        return buffer;
    }

    @Override
    void appendRow(int row, EntryList entries) {
        if (entries.absent != background) {
            super.appendRow(row, entries);
            return;
        }
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            entries.add(columnOf[at], values[at]);
        }
    }

    @Override
    public int decimalsNeeded(int decimals) {
        return Units.decimalsNeeded(values, decimals);
    }

    @Override
    public long[] sweep(long[] vector, boolean transposed, boolean negated, int threads) {
        if (negated) {
            return negate().sweep(vector, transposed, false, threads);
        }
        long[] sums = Units.filled(transposed ? columns : rows, Units.EPSILON);
        if (hasTop()) {
            sweepWithInfinities(vector, transposed, sums);
        } else if (transposed) {
            sweepDown(vector, sums);
        } else {
            Parallel.split(rows, 1 + values.length / rows, threads, (from, to) -> sweepAcross(vector, sums, from, to));
        }
        for (int k = 0; k < sums.length; k++) {
            sums[k] = Units.settleWithTop(sums[k]);
        }
        return sums;
    }

    private void sweepAcross(long[] x, long[] sums, int from, int to) {
        for (int i = from; i < to; i++) {
            long best = Units.EPSILON;
            for (int at = starts[i], end = starts[i + 1]; at < end; at++) {
                best = Kernels.max(best, values[at] + x[columnOf[at]]);
            }
            sums[i] = best;
        }
    }

    private void sweepDown(long[] w, long[] sums) {
        for (int i = 0; i < rows; i++) {
            if (w[i] != Units.EPSILON) {
                for (int at = starts[i], end = starts[i + 1]; at < end; at++) {
                    sums[columnOf[at]] = Kernels.max(sums[columnOf[at]], values[at] + w[i]);
                }
            }
        }
    }

    /** A background of +∞ gives +∞, unless every entry of the vector other than ε meets a stored entry. */
    private void sweepWithInfinities(long[] vector, boolean transposed, long[] sums) {
        int[] met = new int[sums.length];
        for (int i = 0; i < rows; i++) {
            for (int at = starts[i]; at < starts[i + 1]; at++) {
                long factor = vector[transposed ? i : columnOf[at]];
                int k = transposed ? columnOf[at] : i;
                sums[k] = Math.max(sums[k], Units.rawTimes(values[at], factor));
                met[k] += factor == Units.EPSILON ? 0 : 1;
            }
        }
        long factors =
                Arrays.stream(vector).filter(factor -> factor != Units.EPSILON).count();
        Arrays.setAll(sums, k -> met[k] < factors ? Math.max(sums[k], background) : sums[k]);
    }

    @Override
    public int entriesAbove(int row, long[] x, long floor, int[] found, long[] foundEntries) {
        int count = 0;
        for (int at = starts[row], end = starts[row + 1]; at < end; at++) {
            if (values[at] + x[columnOf[at]] > floor) {
                foundEntries[count] = values[at];
                found[count++] = columnOf[at];
            }
        }
        return count;
    }

    @Override
    public Grid transpose() {
        return flipped().suited();
    }

    /** The transpose, in this storage. */
    SparseGrid flipped() {
        int[] columnStarts = new int[columns + 1];
        for (int column : columnOf) {
            columnStarts[column]++;
        }
        Arrays.parallelPrefix(columnStarts, Integer::sum);
        EntryList entries = new EntryList(background, values.length);
        entries.size = values.length;
        for (int i = rows - 1; i >= 0; i--) {
            for (int at = starts[i]; at < starts[i + 1]; at++) {
                int to = --columnStarts[columnOf[at]];
                entries.columns[to] = i;
                entries.values[to] = values[at];
            }
        }
        return new SparseGrid(rows, columnStarts, entries);
    }

    @Override
    public Grid map(Consumer<long[]> change) {
        long[] changed = Arrays.copyOf(values, values.length + 1);
        changed[values.length] = background;
        change.accept(changed);
        return listing(rows, columns, changed[values.length], values.length, (i, entries) -> {
                    for (int at = starts[i]; at < starts[i + 1]; at++) {
                        entries.add(columnOf[at], changed[at]);
                    }
                })
                .suited();
    }

    @Override
    public Grid combine(Grid grid, LongBinaryOperator operation) {
        if (!(grid instanceof SparseGrid other)) {
            return super.combine(grid, operation);
        }
        long rest = operation.applyAsLong(background, other.background);
        return listing(rows, columns, rest, 0, (i, entries) -> {
                    int at = starts[i];
                    int otherAt = other.starts[i];
                    while (at < starts[i + 1] || otherAt < other.starts[i + 1]) {
                        int own = columnAt(at, i);
                        int theirs = other.columnAt(otherAt, i);
                        long left = own <= theirs ? values[at++] : background;
                        long right = theirs <= own ? other.values[otherAt++] : other.background;
                        entries.add(Math.min(own, theirs), operation.applyAsLong(left, right));
                    }
                })
                .suited();
    }

    /** Past the row's last entry, a column beyond all. */
    private int columnAt(int at, int row) {
        return at < starts[row + 1] ? columnOf[at] : columns;
    }

    @Override
    public Grid with(long[] cells, long[] changed) {
        int[] next = {0};
        return listing(rows, columns, background, (long) values.length + cells.length, (i, entries) -> {
                    long first = (long) i * columns;
                    for (int at = starts[i]; ; ) {
                        int own = columnAt(at, i);
                        long given = next[0] < cells.length ? cells[next[0]] - first : columns;
                        if (given < columns && given <= own) {
                            entries.add((int) given, changed[next[0]++]);
                            at += given == own ? 1 : 0;
                        } else if (own < columns) {
                            entries.add(own, values[at++]);
                        } else {
                            return;
                        }
                    }
                })
                .suited();
    }

    @Override
    public Grid besideColumn(long[] column) {
        return listing(rows, columns + 1, background, size(), (i, entries) -> {
                    appendRow(i, entries);
                    entries.add(columns, column[i]);
                })
                .suited();
    }

    private SparseGrid keepRows(int[] selected) {
        long expected = Arrays.stream(selected).mapToLong(this::storedInRow).sum();
        return listing(selected.length, columns, background, expected, (i, entries) -> appendRow(selected[i], entries));
    }

    @Override
    public Grid select(int[] selectedRows, int[] selectedColumns) {
        if ((long) selectedRows.length * selectedColumns.length < columns) {
            return super.select(selectedRows, selectedColumns);
        }
        return keepRows(selectedRows).flipped().keepRows(selectedColumns).transpose();
    }
}
