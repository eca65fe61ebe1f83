package org.maxplus.core.internal.solver;

import java.util.BitSet;
import java.util.function.BiPredicate;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** Finds demands that cannot be met together, though they can without any one of them. */
public final class ConflictSearch {
    private ConflictSearch() {}

    /** The rows of a conflict in A ⊗ x = B ⊗ y, or none. A row is left out by opening its window. */
    public static BitSet amongRows(Grid a, Grid b, int threads, Checkpoint checkpoint) {
        Descent unbound = new Descent(a, b, threads);
        unbound.x.follow(new long[a.rows()]);
        unbound.y.follow(new long[a.rows()]);
        return minimal(a.rows(), checkpoint, (rows, pause) -> {
            Descent trial = new Descent(unbound);
            for (int i = rows.nextClearBit(0); i < a.rows(); i = rows.nextClearBit(i + 1)) {
                trial.setWindow(i, Units.EPSILON, Units.TOP);
            }
            return trial.settles(pause);
        });
    }

    /** Drops demands from the last, in blocks that double while that succeeds, so a small conflict is found fast. */
    private static BitSet minimal(int count, Checkpoint checkpoint, BiPredicate<BitSet, Runnable> canMeet) {
        BitSet kept = new BitSet();
        kept.set(0, count);
        if (canMeet.test(kept, checkpoint.at(0, count))) {
            return new BitSet();
        }
        for (int open = count, block = Math.max(1, count / 2); open > 0; block = Math.min(block, open)) {
            kept.clear(open - block, open);
            if (!canMeet.test(kept, checkpoint.at(count - open, count))) {
                open -= block;
                block *= 2;
            } else {
                kept.set(open - block, open);
                open -= block == 1 ? 1 : 0;
                block = Math.max(1, block / 2);
            }
        }
        return kept;
    }
}
