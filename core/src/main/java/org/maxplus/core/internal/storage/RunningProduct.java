package org.maxplus.core.internal.storage;

import java.util.Arrays;

/** A ⊗ x for a dense 32-bit matrix, built up one column at a time by the vector kernel. */
public final class RunningProduct {
    private final NarrowGrid grid;
    private final int[] sums;
    private long top;

    /** The grid must be one that this class {@link #suits}. */
    public RunningProduct(Grid grid) {
        this.grid = (NarrowGrid) grid;
        sums = new int[grid.rows];
    }

    public static boolean suits(Grid grid) {
        return grid instanceof NarrowGrid;
    }

    /** Begins again with no column. No x_j will be above the top. */
    public void clear(long newTop) {
        top = newTop;
        Arrays.fill(sums, NarrowGrid.EPSILON);
    }

    /** Takes in a column with its finite x_j, unless that lies too far below the top, and says whether it did. */
    public boolean add(int column, long x) {
        if (top - x > NarrowGrid.REACH) {
            return false;
        }
        Kernels.raise(sums, grid.byColumn[column], 0, (int) (x - top));
        return true;
    }

    /** Takes in the columns of another product of the same grid and top. */
    public void add(RunningProduct other) {
        Kernels.raise(sums, other.sums, 0, 0);
    }

    /** A raw sum, or ε. */
    public long get(int row) {
        return sums[row] > NarrowGrid.EPSILON ? sums[row] + top : Units.EPSILON;
    }
}
