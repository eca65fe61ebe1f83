package org.maxplus.core.internal.storage;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A ⊗ B row by row, by Gustavson's algorithm, in time proportional to the pairs of stored entries that meet.
 *
 * <p>B has a background of ε. Where A has one of +∞, an entry of the product is +∞ unless its row of A stores a partner
 * for every stored entry of its column of B.
 */
final class SparseProduct {
    private final SparseGrid a;
    private final SparseGrid b;

    /** For each column, how many stored entries of B must be met for the entry to differ from A's background. */
    private final int[] needed;

    /** The columns that are ε in a product with a background of +∞, as B stores nothing in them. */
    private final int[] empty;

    private final int[] met;
    private final long[] sums;
    private final int[] touched;

    private SparseProduct(SparseGrid a, SparseGrid b) {
        this.a = a;
        this.b = b;
        boolean onTop = a.background() == Units.TOP;
        needed = new int[b.columns];
        for (int at = 0; onTop && at < b.columnOf.length; at++) {
            needed[b.columnOf[at]]++;
        }
        empty = IntStream.range(0, onTop ? b.columns : 0)
                .filter(j -> needed[j] == 0)
                .toArray();
        met = new int[b.columns];
        sums = Units.filled(b.columns, Units.EPSILON);
        touched = new int[b.columns];
    }

    static Grid of(Grid a, Grid b, IntConsumer rowsDone) {
        if (b.background() == Units.EPSILON) {
            SparseProduct product = new SparseProduct(a.listed(a.background()), b.listed(Units.EPSILON));
            return SparseGrid.listing(a.rows, b.columns, a.background(), product.leastSize(), (i, entries) -> {
                        rowsDone.accept(i);
                        product.row(i, entries);
                    })
                    .suited();
        }
        if (a.background() == Units.EPSILON) {
            return of(
                            b.listed(Units.TOP).flipped(),
                            a.listed(Units.EPSILON).flipped(),
                            columnsDone -> rowsDone.accept(0))
                    .transpose();
        }
        // Both are mostly +∞, and so is the product wherever one such entry meets another.
        boolean alwaysMeet = longestRow(a) + longestRow(b.listed(Units.TOP).flipped()) < a.columns;
        return alwaysMeet ? Grid.filled(a.rows, b.columns, Units.TOP) : of(a, b.listed(Units.EPSILON), rowsDone);
    }

    private static long longestRow(Grid grid) {
        return IntStream.range(0, grid.rows).map(grid::storedInRow).max().orElseThrow();
    }

    /** So that a product that cannot fit is refused before it is computed. */
    private long leastSize() {
        long size = (long) a.rows * empty.length;
        for (int i = 0; i < a.rows && a.background() == Units.EPSILON; i++) {
            int longest = 0;
            for (int at = a.starts[i]; at < a.starts[i + 1]; at++) {
                longest = Math.max(longest, b.storedInRow(a.columnOf[at]));
            }
            size += longest;
        }
        return size;
    }

    private void row(int i, EntryList entries) {
        System.arraycopy(empty, 0, touched, 0, empty.length);
        int count = empty.length;
        for (int left = a.starts[i]; left < a.starts[i + 1]; left++) {
            int k = a.columnOf[left];
            for (int right = b.starts[k]; right < b.starts[k + 1]; right++) {
                int j = b.columnOf[right];
                if (met[j]++ == 0) {
                    touched[count++] = j;
                }
                sums[j] = Math.max(sums[j], Units.rawTimes(a.values[left], b.values[right]));
            }
        }
        Arrays.sort(touched, 0, count);
        for (int t = 0; t < count; t++) {
            int j = touched[t];
            entries.add(j, met[j] < needed[j] ? Units.TOP : Units.settleWithTop(sums[j]));
            met[j] = 0;
            sums[j] = Units.EPSILON;
        }
    }
}
