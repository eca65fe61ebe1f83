package org.maxplus.core.internal.solver;

import java.util.BitSet;
import java.util.function.BiPredicate;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** Finds demands that cannot be met together, though they can without any one of them. */
public final class ConflictSearch {
    private final Grid a;
    private final Grid b;
    private final int threads;
    private final BitSet lonelyRows = new BitSet();

    /** The rows that the present schedule synchronises. */
    private final BitSet synchronised = new BitSet();

    private Trials trials;

    private ConflictSearch(Grid a, Grid b, int threads) {
        this.a = a;
        this.b = b;
        this.threads = threads;
        trials = freshTrials();
        for (int i = 0; i < a.rows(); i++) {
            lonelyRows.set(i, !trials.isPair(i));
        }
    }

    private Trials freshTrials() {
        synchronised.clear();
        return new Trials(a, b, new long[a.rows()], new long[a.rows()], threads);
    }

    /** The rows of a conflict in A ⊗ x = B ⊗ y, or none. */
    public static BitSet amongRows(Grid a, Grid b, int threads, Checkpoint checkpoint) {
        return minimal(a.rows(), checkpoint, new ConflictSearch(a, b, threads)::isSolvable);
    }

    /** Any start will do to decide this, and the last solution found is often all but one row from the next. */
    private boolean isSolvable(BitSet rows, Runnable checkpoint) {
        if (rows.intersects(lonelyRows)) {
            return false;
        }
        if (Math.max(depthOf(trials.x), depthOf(trials.y)) > Units.LIMIT / 64) {
            trials = freshTrials();
        }
        BitSet changed = (BitSet) rows.clone();
        changed.xor(synchronised);
        trials.checkpoint = checkpoint;
        boolean solvable = trials.attempt(() -> changed.stream()
                .forEach(i -> trials.setWindow(i, rows.get(i) ? 0 : Units.EPSILON, rows.get(i) ? 0 : Units.TOP)));
        if (solvable) {
            synchronised.xor(changed);
        }
        return solvable;
    }

    /** Each solution lies below the last, so a long search must not sink out of range. */
    private static long depthOf(Line line) {
        return Units.largestFinite(Units.negated(line.starts));
    }

    /** Drops demands from the last, in blocks that double while that succeeds, so a small conflict is found fast. */
    static BitSet minimal(int count, Checkpoint checkpoint, BiPredicate<BitSet, Runnable> canMeet) {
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
