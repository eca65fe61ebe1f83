package org.maxplus.core.internal;

import java.util.function.IntConsumer;

/** The dense matrix product. */
public final class Products {
    /** Rows are computed in batches of about this many entries, with a chance to cancel between batches. */
    private static final long BATCH_ENTRIES = 1 << 28;

    private Products() {}

    /** A ⊗ B, telling {@code rowsDone} now and then how far it is. */
    public static Grid multiply(Grid a, Grid b, int threads, IntConsumer rowsDone) {
        long entriesEach = (long) b.rows * b.columns;
        int batch = (int) Math.min(a.rows, Math.max(threads, BATCH_ENTRIES / entriesEach));
        long[][] ready = new long[batch][];
        return Grid.build(a.rows, b.columns, (row, entries) -> {
            if (row % batch == 0) {
                rowsDone.accept(row);
                Parallel.split(Math.min(batch, a.rows - row), entriesEach, threads, (from, to) -> {
                    long[] buffer = new long[a.columns];
                    for (int i = from; i < to; i++) {
                        ready[i] = b.transposeTimes(a.row(row + i, buffer), 1);
                    }
                });
            }
            System.arraycopy(ready[row % batch], 0, entries, 0, entries.length);
        });
    }
}
