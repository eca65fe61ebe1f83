package org.maxplus.core.internal.storage;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** The matrix product. */
public final class Products {
    /** Rows are computed in batches of about this many entries, with a chance to cancel between batches. */
    private static final long BATCH_ENTRIES = 1 << 28;

    /** With fewer rows of B than this, choosing among them costs more than it saves. */
    private static final int CHOOSE_FROM_ROWS = 128;

    private static final int SAMPLES = 32;
    private static final int PROMISING_SAMPLES = 5;

    private Products() {}

    /** A ⊗ B, telling {@code rowsDone} now and then how far it is. */
    public static Grid multiply(Grid a, Grid b, int threads, IntConsumer rowsDone) {
        // The kernels of a dense B repay the reading of a sparse A in full, unless that outweighs the product itself.
        boolean repays = a.columns / 16 <= b.columns && a.size() >= 2L * a.rows && a.background() == Units.EPSILON;
        if (b.isSparse() || (a.isSparse() && !repays)) {
            return SparseProduct.of(a, b, rowsDone);
        }
        long entriesEach = (long) b.rows * b.columns;
        int batch = (int) Math.min(a.rows, Math.max(threads, BATCH_ENTRIES / entriesEach));
        long[] rowMaxima = b.times(new long[b.columns], threads);
        long[][] ready = new long[batch][];
        return Grid.build(a.rows, b.columns, (row, entries) -> {
            if (row % batch == 0) {
                rowsDone.accept(row);
                Parallel.split(Math.min(batch, a.rows - row), entriesEach, threads, (from, to) -> {
                    long[] buffer = new long[a.columns];
                    for (int i = from; i < to; i++) {
                        ready[i] = rowTimes(a.row(row + i, buffer), b, rowMaxima);
                    }
                });
            }
            System.arraycopy(ready[row % batch], 0, entries, 0, entries.length);
        });
    }

    /**
     * vᵀ ⊗ B. Row k of B can give no more than v_k ⊗ its maximum. So the most promising rows are swept first, and then
     * only those that could still raise the least entry of the result.
     */
    private static long[] rowTimes(long[] v, Grid b, long[] rowMaxima) {
        if (b.rows < CHOOSE_FROM_ROWS || b.hasTop() || Arrays.stream(v).anyMatch(value -> value == Units.TOP)) {
            return b.transposeTimes(v, 1);
        }
        long[] samples = new long[SAMPLES];
        for (int s = 0; s < SAMPLES; s++) {
            int k = (int) ((long) s * b.rows / SAMPLES);
            samples[s] = v[k] + rowMaxima[k];
        }
        Arrays.sort(samples);
        long promising = samples[SAMPLES - 1 - PROMISING_SAMPLES];
        try {
            long[] result = sweepBetween(promising, Units.TOP, v, b, rowMaxima);
            long least = Arrays.stream(result).min().orElseThrow();
            if (least < promising) {
                Kernels.raise(result, sweepBetween(least, promising, v, b, rowMaxima), 0, 0);
            }
            return result;
        } catch (ArithmeticException e) {
            // A maximum over some of the rows can lie below the range though the whole one does not.
            return b.transposeTimes(v, 1);
        }
    }

    /** vᵀ ⊗ B over the rows that can give more than {@code low} but no more than {@code high}. */
    private static long[] sweepBetween(long low, long high, long[] v, Grid b, long[] rowMaxima) {
        long[] chosen = new long[v.length];
        for (int k = 0; k < v.length; k++) {
            long most = v[k] + rowMaxima[k];
            chosen[k] = most > low & most <= high ? v[k] : Units.EPSILON;
        }
        return b.transposeTimes(chosen, 1);
    }
}
