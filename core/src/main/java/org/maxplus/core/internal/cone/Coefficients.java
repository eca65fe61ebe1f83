package org.maxplus.core.internal.cone;

import static org.maxplus.core.internal.cone.Ray.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.maxplus.core.internal.storage.EntryList;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** One side of a system, kept by column so that a product with a ray touches only the ray's columns. */
public final class Coefficients {
    private final Grid grid;
    private final int firstColumn;
    private final int[][] gridColumnsOf;
    final int[][] rowsOf;
    final long[][] valuesOf;

    /** The grid stands from {@code firstColumn} on among all the columns, and the others are ε. */
    public Coefficients(Grid grid, int firstColumn, int columns) {
        this.grid = grid;
        this.firstColumn = firstColumn;
        rowsOf = new int[columns][];
        valuesOf = new long[columns][];
        Arrays.fill(rowsOf, new int[0]);
        Arrays.fill(valuesOf, new long[0]);
        Grid transposed = grid.transpose();
        EntryList line = new EntryList(Units.EPSILON);
        for (int j = 0; j < grid.columns(); j++) {
            line.read(transposed, j);
            rowsOf[firstColumn + j] = line.columns();
            valuesOf[firstColumn + j] = line.values();
        }
        gridColumnsOf = new int[grid.rows()][];
        for (int i = 0; i < grid.rows(); i++) {
            line.read(grid, i);
            gridColumnsOf[i] = line.columns();
        }
    }

    int rows() {
        return grid.rows();
    }

    int columns() {
        return rowsOf.length;
    }

    boolean uses(int column) {
        return rowsOf[column].length > 0;
    }

    /** The term of one entry of a ray in a row. */
    long term(int row, Ray ray, int place) {
        int column = ray.columns[place] - firstColumn;
        long entry = column < 0 || column >= grid.columns() ? Units.EPSILON : grid.get(row, column);
        return entry == Units.EPSILON ? NONE : entry + ray.values[place];
    }

    /** Runs along the row or the ray, whichever is shorter. */
    long times(int row, Ray ray) {
        int[] used = gridColumnsOf[row];
        boolean alongRow = used.length < ray.size();
        long largest = NONE;
        for (int k = 0; k < Math.min(used.length, ray.size()); k++) {
            int place = alongRow ? Arrays.binarySearch(ray.columns, firstColumn + used[k]) : k;
            largest = place < 0 ? largest : Math.max(largest, term(row, ray, place));
        }
        return largest;
    }

    void times(Ray ray, long[] product) {
        times(ray, p -> true, product);
    }

    /** The product with some of a ray's entries only. */
    void times(Ray ray, IntPredicate places, long[] product) {
        Arrays.fill(product, NONE);
        for (int p = 0; p < ray.size(); p++) {
            if (!places.test(p)) {
                continue;
            }
            int[] rows = rowsOf[ray.columns[p]];
            long[] entries = valuesOf[ray.columns[p]];
            for (int k = 0; k < rows.length; k++) {
                product[rows[k]] = Math.max(product[rows[k]], entries[k] + ray.values[p]);
            }
        }
    }
}
