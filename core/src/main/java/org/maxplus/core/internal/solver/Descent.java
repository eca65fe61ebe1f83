package org.maxplus.core.internal.solver;

import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Grid;

/**
 * Lowers two lines in turn towards the greatest schedule under their ceilings that has every gap (A ⊗ x − B ⊗ y)_i
 * within a window [lo_i, hi_i]:
 *
 * <pre>y ← y ⊕′ B* ⊗′ (A ⊗ x − lo),    x ← x ⊕′ A* ⊗′ (B ⊗ y + hi)</pre>
 *
 * <p>Windows begin as [0, 0], which is the Alternating Method. The matrices have no +∞, and all is in the same units.
 */
final class Descent {
    /** Most systems end within this many iterations, which are cheapest as whole vectorised sweeps. */
    private static final int SWEPT_ITERATIONS = 5;

    /** A leap costs about as much as this many iterations. */
    private static final int LEAP_EVERY = 8;

    final Line x;
    final Line y;

    private @Nullable Leap leap;
    private boolean leapt;

    Descent(Grid a, Grid b, int threads) {
        x = new Line(a, threads);
        y = new Line(b, threads);
    }

    /** Starts again from an earlier answer, and leaves that as it is. */
    Descent(Descent earlier) {
        x = new Line(earlier.x);
        y = new Line(earlier.y);
    }

    /** ε and +∞ leave a side of the window open. */
    void setWindow(int row, long lo, long hi) {
        y.slack[row] = -lo;
        x.slack[row] = hi;
    }

    /** Iterates from the completions A ⊗ x(0) until the caller's test ends the run, and returns the count. */
    long run(long[] firstCompletions, long firstLeap, LongPredicate endsAfter) {
        long[] ax = firstCompletions;
        for (long r = 1; ; r++) {
            y.follow(ax);
            x.follow(y.completions);
            ax = x.completions;
            if (endsAfter.test(r)) {
                return r;
            }
            if (r == SWEPT_ITERATIONS) {
                x.shortlists();
                y.shortlists();
            }
            if (r >= firstLeap && r % LEAP_EVERY == 0) {
                leap = leap == null ? new Leap(x, y) : leap;
                leapt |= leap.take();
            }
        }
    }

    /**
     * Runs on from the present start times, and says whether it came to a finite schedule. The greatest one touches
     * every bound above it, so there is none once all machines have fallen.
     */
    boolean settles(Runnable checkpoint) {
        long[] firstX = x.starts.clone();
        long[] firstY = y.starts.clone();
        run(x.completions, 1, r -> {
            checkpoint.run();
            return !x.moved()
                    || x.hasSunk()
                    || (x.isEverywhereBelow(firstX) && y.isEverywhereBelow(firstY))
                    || (x.fellEverywhere() && y.fellEverywhere());
        });
        return !x.moved() && !x.hasSunk();
    }

    /** Whether a leap has moved anything, so that the count is no longer the plain method's. */
    boolean hasLeapt() {
        return leapt;
    }
}
