package org.maxplus.core.internal.storage;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A dense matrix of {@link Units}, in the narrowest storage that holds it. A single row, which is how a vector is kept,
 * always has 64-bit storage and may be empty. A cell is the number {@code row * columns + column}.
 */
public abstract sealed class Grid permits NarrowGrid, WideGrid {
    /** Smaller matrices gain nothing from vector instructions. */
    private static final int NARROW_FROM_ENTRIES = 1024;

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

    public static Grid build(int rows, int columns, RowSource source) {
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
        return build(rows, columns, (i, entries) -> Arrays.fill(entries, value));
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

    public static void checkRoom(int rows, int columns) {
        if (rows < 1 || columns < 0) {
            Errors.checkShape(rows, columns);
        }
        long megabytes = (long) rows * columns >> 17;
        if (megabytes > 0 && megabytes > Runtime.getRuntime().maxMemory() >> 20) {
            RuntimeException refusal = Errors.illegal(
                    "a " + rows + " × " + columns + " matrix needs " + megabytes + " MB, more than the Java heap has");
            // By this cause a caller tells a want of memory from a wrong argument.
            refusal.initCause(new OutOfMemoryError(refusal.getMessage()));
            throw refusal;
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

    public abstract long get(int row, int column);

    /** A row to read, not to change: either the storage itself or the buffer, filled. */
    public abstract long[] row(int row, long[] buffer);

    public final void copyRow(int row, long[] target) {
        System.arraycopy(row(row, target), 0, target, 0, columns);
    }

    /** The finite entries. */
    public final LongStream finiteValues() {
        return IntStream.range(0, rows)
                .mapToObj(i -> row(i, new long[columns]))
                .flatMapToLong(Arrays::stream)
                .filter(Units::isFinite);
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
    public final Grid with(long[] cells, long[] values) {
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

    public final Grid transpose() {
        return build(columns, rows, (j, entries) -> {
            for (int i = 0; i < rows; i++) {
                entries[i] = getInColumn(i, j);
            }
        });
    }

    /** A copy whose entries were changed, some at a time and each regardless of its place. */
    public final Grid map(Consumer<long[]> change) {
        return build(rows, columns, (i, entries) -> {
            copyRow(i, entries);
            change.accept(entries);
        });
    }

    public final Grid negate() {
        return map(entries -> Arrays.setAll(entries, j -> -entries[j]));
    }

    /** The entrywise result of an operation with a grid of the same shape. */
    public final Grid combine(Grid other, LongBinaryOperator operation) {
        return build(
                rows,
                columns,
                (i, entries) -> Arrays.setAll(entries, j -> operation.applyAsLong(get(i, j), other.get(i, j))));
    }

    /** [A; I]. */
    public final Grid aboveIdentity() {
        return build(rows + columns, columns, (i, entries) -> {
            if (i < rows) {
                copyRow(i, entries);
            } else {
                Arrays.fill(entries, Units.EPSILON);
                entries[i - rows] = 0;
            }
        });
    }

    /** [A c]. */
    public final Grid besideColumn(long[] column) {
        return build(rows, columns + 1, (i, entries) -> {
            copyRow(i, entries);
            entries[columns] = column[i];
        });
    }

    public final Grid selectRows(int[] selected) {
        return build(selected.length, columns, (i, entries) -> copyRow(selected[i], entries));
    }
}
