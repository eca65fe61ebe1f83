package org.maxplus.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.FieldMatrix;
import org.maxplus.core.internal.solver.Alternation;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Parallel;
import org.maxplus.core.internal.storage.Units;

/**
 * Why A ⊗ x = B ⊗ y has no finite solution: a set of rows that cannot be synchronised together, though they can once
 * any one of them is left out. A system may have other such sets, and smaller ones.
 */
public final class Conflict {
    private final int[] rows;

    private Conflict(int[] rows) {
        this.rows = rows;
    }

    /** Empty if the system has a finite solution. */
    public static Optional<Conflict> find(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        return find(a, b, Monitor.NONE);
    }

    /** Drops rows in blocks that double while dropping succeeds, so a small conflict in a large system is found fast. */
    public static Optional<Conflict> find(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, Monitor monitor) {
        MatrixPair pair = MatrixPair.of(a, b);
        int decimals = pair.decimalsNeeded(0);
        Grid left = pair.a().grid(decimals);
        Grid right = pair.b().grid(decimals);
        int all = left.rows();
        if (isSolvable(left, right, all, all, monitor)) {
            return Optional.empty();
        }
        // The rows from index `open` on are known to be needed.
        int[] rows = IntStream.range(0, all).toArray();
        int open = all;
        int block = Math.max(1, all / 2);
        while (open > 0) {
            block = Math.min(block, open);
            int[] rest = Arrays.copyOf(rows, rows.length - block);
            System.arraycopy(rows, open, rest, open - block, rows.length - open);
            if (rest.length > 0 && !isSolvable(left.selectRows(rest), right.selectRows(rest), open, all, monitor)) {
                rows = rest;
                open -= block;
                block *= 2;
            } else if (block > 1) {
                block /= 2;
            } else {
                open--;
            }
        }
        return Optional.of(new Conflict(rows));
    }

    private static boolean isSolvable(Grid a, Grid b, int open, int all, Monitor monitor) {
        Alternation.Outcome outcome = new Alternation(a, b, new long[a.columns()], Parallel.ALL_CORES)
                .runLeaping(
                        Long.MAX_VALUE,
                        (r, x, y) -> Checkpoints.pass(monitor, "looking for the conflict", all - open, all));
        return Units.countFinite(outcome.completions()) == a.rows();
    }

    /** The rows, from 0 and ascending. */
    public int[] rows() {
        return rows.clone();
    }
}
