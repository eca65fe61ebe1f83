package org.maxplus.core.internal.storage;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * A matrix of {@link Units}, in the storage that suits it. The operations here are those of dense storage, and
 * {@link SparseGrid} has its own. A single row, which is how a vector is kept, always has 64-bit storage and may be
 * empty. A cell is the number {@code row * columns + column}.
 */
public abstract sealed class Grid permits NarrowGrid, WideGrid, SparseGrid, StackedGrid {
    /** Smaller matrices gain nothing from vector instructions. */
    private static final int NARROW_FROM_ENTRIES = 1024;

    /** The vector kernels are so quick that sparse storage wins only below one entry in this many. */
    private static final int SPARSE_FROM_ONE_IN = 16;

    /** Past this many cells memory holds the kernels back, and sparse storage wins four times as early. */
    private static final long BEYOND_CACHE = 1 << 24;

    /** Writes every entry of one row. */
    @FunctionalInterface
    public interface RowSource {
        void fill(int row, long[] entries);
    }

    final int rows;
    final int columns;
    private long epsilons;
    private long tops;

    Grid(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Reads every cell, so the matrix must fit the heap as a dense one even if it ends up sparse. */
    public static Grid build(int rows, int columns, RowSource source) {
        Grid dense = buildDense(rows, columns, source);
        long rest = dense.tops > dense.epsilons ? Units.TOP : Units.EPSILON;
        return suitsSparse(rows, columns, dense.size() - dense.countOf(rest)) ? dense.toSparse(rest) : dense;
    }

    static boolean suitsSparse(int rows, int columns, long entries) {
        long cells = (long) rows * columns;
        int oneIn = cells > BEYOND_CACHE ? SPARSE_FROM_ONE_IN / 4 : SPARSE_FROM_ONE_IN;
        return rows > 1 && cells >= NARROW_FROM_ENTRIES && entries <= cells / oneIn;
    }

    private static Grid buildDense(int rows, int columns, RowSource source) {
        checkRoom(rows, columns);
        boolean narrow = rows > 1 && (long) rows * columns >= NARROW_FROM_ENTRIES;
        int[][] narrowRows = new int[narrow ? rows : 0][];
        long[][] wideRows = new long[rows][];
        long[] entries = new long[columns];
        long epsilons = 0;
        long tops = 0;
        for (int i = 0; i < rows; i++) {
            source.fill(i, entries);
            if (narrow) {
                narrowRows[i] = new int[columns];
                if (NarrowGrid.narrowFinite(entries, narrowRows[i])) {
                    continue;
                }
                narrow = NarrowGrid.narrow(entries, narrowRows[i]);
                for (int done = 0; done < i && !narrow; done++) {
                    wideRows[done] = NarrowGrid.widen(narrowRows[done], new long[columns]);
                    narrowRows[done] = new int[0];
                }
            }
            if (!narrow) {
                wideRows[i] = entries.clone();
            }
            for (long entry : entries) {
                epsilons += entry == Units.EPSILON ? 1 : 0;
                tops += entry == Units.TOP ? 1 : 0;
            }
        }
        Grid grid = narrow ? new NarrowGrid(narrowRows) : new WideGrid(wideRows);
        grid.epsilons = epsilons;
        grid.tops = tops;
        return grid;
    }

    public static Grid filled(int rows, int columns, long value) {
        if (Units.isFinite(value)) {
            return build(rows, columns, (i, entries) -> Arrays.fill(entries, value));
        }
        return SparseGrid.listing(rows, columns, value, 0, (i, entries) -> {}).suited();
    }

    public static Grid identity(int size) {
        return SparseGrid.listing(size, size, Units.EPSILON, Math.max(0, size), (i, entries) -> entries.add(i, 0))
                .suited();
    }

    /** A single row, which keeps the array. */
    public static Grid ofRow(long[] values) {
        Grid grid = new WideGrid(new long[][] {values});
        for (long value : values) {
            grid.count(value, 1);
        }
        return grid;
    }

    /** The storage of a grid that has one row, to be read only. */
    public final long[] onlyRow() {
        return row(0, new long[0]);
    }

    /** Refuses a shape that cannot fit the heap as a dense matrix. */
    public static void checkRoom(int rows, int columns) {
        checkRoom(rows, columns, (long) rows * columns >> 17);
    }

    /** Refuses a shape for which not even a vector along each side can fit. */
    static void checkSides(int rows, int columns) {
        checkRoom(rows, columns, ((long) rows + columns) >> 17);
        EntryList.checkedLength(Math.max(rows, columns), 0);
    }

    private static void checkRoom(int rows, int columns, long megabytes) {
        if (rows < 1 || columns < 0) {
            Errors.checkShape(rows, columns);
        }
        if (Errors.passesHeap(megabytes)) {
            throw Errors.noRoom("a " + rows + " × " + columns + " matrix", megabytes);
        }
    }

    public final int rows() {
        return rows;
    }

    public final int columns() {
        return columns;
    }

    public final boolean isFinite() {
        return epsilons == 0 && tops == 0;
    }

    public final boolean hasTop() {
        return tops > 0;
    }

    /** How many entries are ε, or how many are +∞. */
    final long countOf(long infinity) {
        return infinity == Units.TOP ? tops : epsilons;
    }

    public boolean isSparse() {
        return false;
    }

    /** The value that an {@link EntryList} must leave out to read a row in time proportional to its storage. */
    public long background() {
        return Units.EPSILON;
    }

    /** The most entries that {@link #entriesAbove} can find in the row. */
    public int storedInRow(int row) {
        return columns;
    }

    /** The steps of a pass over the storage. */
    public long size() {
        return (long) rows * columns;
    }

    /** The same entries in dense storage, whether that suits them or not. */
    public final Grid toDense() {
        return buildDense(rows, columns, this::copyRow);
    }

    /** The same entries in sparse storage, whether that suits them or not. */
    public final Grid toSparse(long background) {
        return listed(background);
    }

    final SparseGrid listed(long background) {
        return this instanceof SparseGrid sparse && background == background()
                ? sparse
                : SparseGrid.listing(
                        rows, columns, background, (long) rows * columns - countOf(background), this::appendRow);
    }

    void appendRow(int row, EntryList entries) {
        entries.addWhole(this, row);
    }

    public abstract long get(int row, int column);

    /** A row to read, not to change: either the storage itself or the buffer, filled. */
    public abstract long[] row(int row, long[] buffer);

    public final void copyRow(int row, long[] target) {
        System.arraycopy(row(row, target), 0, target, 0, columns);
    }

    public final void forEachFinite(LongConsumer action) {
        EntryList entries = new EntryList(background());
        for (int i = 0; i < rows; i++) {
            for (int k = 0, size = entries.read(this, i); k < size; k++) {
                if (Units.isFinite(entries.values[k])) {
                    action.accept(entries.values[k]);
                }
            }
        }
    }

    public final LongSummaryStatistics finiteRange() {
        LongSummaryStatistics range = new LongSummaryStatistics();
        forEachFinite(range);
        return range;
    }

    public final long countFinite() {
        return (long) rows * columns - epsilons - tops;
    }

    /** The fewest decimal places that hold every entry, now counted in the given places. */
    public int decimalsNeeded(int decimals) {
        long[] buffer = new long[columns];
        int needed = 0;
        for (int i = 0; i < rows && needed < decimals; i++) {
            needed = Math.max(needed, Units.decimalsNeeded(row(i, buffer), decimals));
        }
        return needed;
    }

    /** The first cell that holds ε, or +∞. There must be one. */
    public final long firstCellOf(long infinity) {
        EntryList entries = new EntryList(background());
        for (int i = 0; ; i++) {
            int size = entries.read(this, i);
            for (int k = 0; k <= size; k++) {
                if (infinity == background() && k < columns && (k == size || entries.column(k) > k)) {
                    return (long) i * columns + k;
                } else if (k < size && entries.value(k) == infinity) {
                    return (long) i * columns + entries.column(k);
                }
            }
        }
    }

    /** Whether a grid of the same shape has the same entries. */
    public final boolean hasEntriesOf(Grid other) {
        EntryList own = new EntryList(isSparse() ? background() : other.background());
        EntryList theirs = new EntryList(own.absent);
        return IntStream.range(0, rows)
                .allMatch(i -> own.read(this, i) == theirs.read(other, i)
                        && Arrays.equals(own.columns, 0, own.size, theirs.columns, 0, own.size)
                        && Arrays.equals(own.values, 0, own.size, theirs.values, 0, own.size));
    }

    /** Sets an entry if this storage can hold it, and says whether it could. */
    public final boolean set(int row, int column, long value) {
        long old = get(row, column);
        if (!trySet(row, column, value)) {
            return false;
        }
        count(old, -1);
        count(value, 1);
        return true;
    }

    final void count(long value, long times) {
        epsilons += value == Units.EPSILON ? times : 0;
        tops += value == Units.TOP ? times : 0;
    }

    /** A copy with other values in some cells, which ascend. */
    public Grid with(long[] cells, long[] values) {
        return build(rows, columns, (i, entries) -> {
            copyRow(i, entries);
            long first = (long) i * columns;
            int found = Arrays.binarySearch(cells, first);
            for (int k = Math.max(found, ~found); k < cells.length && cells[k] < first + columns; k++) {
                entries[(int) (cells[k] - first)] = values[k];
            }
        });
    }

    abstract boolean trySet(int row, int column, long value);

    /** The same as {@link #get}, but quicker for a caller that walks down a column. */
    public long getInColumn(int row, int column) {
        return get(row, column);
    }

    /** A ⊗ x. */
    public final long[] times(long[] x, int threads) {
        return sweep(x, false, false, threads);
    }

    /** Aᵀ ⊗ w. */
    public final long[] transposeTimes(long[] w, int threads) {
        return sweep(w, true, false, threads);
    }

    /** The product of ±A or ±Aᵀ with a vector. Only a finite matrix may be negated. */
    public abstract long[] sweep(long[] vector, boolean transposed, boolean negated, int threads);

    /**
     * Lists the columns j and entries a_ij where a_ij + x_j is finite and above the floor, and returns how many there are. The floor is
     * at least {@link Units#BELOW_FINITE_SUMS}, and nothing is +∞.
     */
    public abstract int entriesAbove(int row, long[] x, long floor, int[] found, long[] foundEntries);

    public Grid transpose() {
        return build(columns, rows, (j, entries) -> {
            for (int i = 0; i < rows; i++) {
                entries[i] = getInColumn(i, j);
            }
        });
    }

    /** A copy whose entries were changed, some at a time and each regardless of its place. Infinities stay infinite. */
    public Grid map(Consumer<long[]> change) {
        return build(rows, columns, (i, entries) -> {
            copyRow(i, entries);
            change.accept(entries);
        });
    }

    public final Grid negate() {
        return map(entries -> Arrays.setAll(entries, j -> -entries[j]));
    }

    /** The entrywise result of an operation with a grid of the same shape. */
    public Grid combine(Grid other, LongBinaryOperator operation) {
        long[] buffer = new long[columns];
        return build(rows, columns, (i, entries) -> {
            long[] left = row(i, entries);
            long[] right = other.row(i, buffer);
            Arrays.setAll(entries, j -> operation.applyAsLong(left[j], right[j]));
        });
    }

    /** [A; I], as a view to be read only. */
    public final Grid aboveIdentity() {
        return new StackedGrid(this);
    }

    /** [A c]. */
    public Grid besideColumn(long[] column) {
        return build(rows, columns + 1, (i, entries) -> {
            copyRow(i, entries);
            entries[columns] = column[i];
        });
    }

    public Grid select(int[] selectedRows, int[] selectedColumns) {
        return build(
                selectedRows.length,
                selectedColumns.length,
                (i, entries) -> Arrays.setAll(entries, j -> get(selectedRows[i], selectedColumns[j])));
    }
}
