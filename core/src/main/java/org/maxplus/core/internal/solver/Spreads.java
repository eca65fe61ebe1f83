package org.maxplus.core.internal.solver;

import java.util.function.IntConsumer;
import org.maxplus.core.internal.graph.Digraph;
import org.maxplus.core.internal.graph.Spectrum;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Products;
import org.maxplus.core.internal.storage.Units;

/** What the paper reads off Ã = A* ⊗ A, for a finite A. All but Ã itself take O(mn) and never form it. */
public final class Spreads {
    private Spreads() {}

    /** Ã, with ã_ij = max_r (a_rj − a_ri). */
    public static Grid differences(Grid a, int threads, IntConsumer rowsDone) {
        Grid.checkRoom(a.columns(), a.columns());
        return Products.multiply(a.transpose().negate(), a, threads, rowsDone);
    }

    /** x_i = max_j ã_ij = max_r (max_j a_rj − a_ri). */
    public static long[] theoremStart(Grid a, int threads) {
        return a.sweep(a.times(new long[a.columns()], threads), true, true, threads);
    }

    /** T = x* ⊗ Ã ⊗ x = max_r (max_j − min_j)(a_rj + x_j). */
    public static long spread(Grid a, long[] x, int threads) {
        long[] latest = a.times(x, threads);
        long[] negatedEarliest = a.sweep(Units.negated(x), false, true, threads);
        long spread = 0;
        for (int r = 0; r < a.rows(); r++) {
            spread = Math.max(spread, latest[r] + negatedEarliest[r]);
        }
        return Units.checked(spread);
    }

    /**
     * Whether every column of Ã holds a maximum of some row. ã_ij is row i's maximum x_i exactly when some row r of A
     * has its own maximum in column j and attains x_i = max_j a_rj − a_ri.
     */
    public static boolean everyColumnHoldsARowMaximum(Grid a, int threads) {
        long[] maxima = a.times(new long[a.columns()], threads);
        long[] x = a.sweep(maxima, true, true, threads);
        boolean[] holds = new boolean[a.columns()];
        int missing = a.columns();
        long[] buffer = new long[a.columns()];
        for (int r = 0; r < a.rows() && missing > 0; r++) {
            long[] row = a.row(r, buffer);
            boolean attains = false;
            for (int i = 0; i < row.length && !attains; i++) {
                attains = maxima[r] - row[i] == x[i];
            }
            for (int j = 0; j < row.length && attains; j++) {
                if (row[j] == maxima[r] && !holds[j]) {
                    holds[j] = true;
                    missing--;
                }
            }
        }
        return missing == 0;
    }

    /** An integer start with T = ⌈λ⌉, the least there is: an eigenvector of Ã, rounded down and moved to begin at 0. */
    public static long[] optimalStart(Grid a, int threads, IntConsumer rowsDone) {
        Digraph differences = Digraph.of(differences(a, threads, rowsDone), null);
        Runnable checkpoint = () -> rowsDone.accept(a.columns());
        long[] x = new Spectrum(differences, checkpoint).wholeEigenvector(checkpoint);
        return Units.shifted(x, Units.largestFinite(Units.negated(x)));
    }
}
