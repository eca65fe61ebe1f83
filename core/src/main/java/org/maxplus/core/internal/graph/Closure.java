package org.maxplus.core.internal.graph;

import java.util.function.IntConsumer;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Kernels;
import org.maxplus.core.internal.storage.Units;

/** The Kleene star by Floyd and Warshall's algorithm, for a square matrix without +∞ or a positive cycle. */
public final class Closure {
    private Closure() {}

    public static Grid of(Grid a, IntConsumer rowsDone) {
        Grid.checkRoom(a.rows(), a.rows());
        long[][] paths = new long[a.rows()][a.rows()];
        for (int i = 0; i < a.rows(); i++) {
            a.copyRow(i, paths[i]);
            paths[i][i] = 0;
        }
        for (int via = 0; via < a.rows(); via++) {
            rowsDone.accept(via);
            settle(paths[via], paths[via]);
            for (long[] from : paths) {
                long toVia = Units.settle(from[via]);
                if (toVia != Units.EPSILON) {
                    Kernels.raise(from, paths[via], 0, toVia);
                }
            }
        }
        return Grid.build(a.rows(), a.rows(), (i, entries) -> {
            settle(paths[i], entries);
            // The result takes the row's room.
            paths[i] = new long[0];
        });
    }

    private static void settle(long[] sums, long[] target) {
        for (int j = 0; j < sums.length; j++) {
            target[j] = Units.settle(sums[j]);
        }
    }
}
