package org.maxplus.core.internal.solver;

import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Grid;

/**
 * Lowers two lines in turn towards the greatest schedule under their ceilings that has every gap (A ⊗ x − B ⊗ y)_i
 * within a window [lo_i, hi_i]:
 *
 * <pre>y ← y ⊕′ B* ⊗′ (A ⊗ x − lo),    x ← x ⊕′ A* ⊗′ (B ⊗ y + hi)</pre>
 *
 * <p>hi is x's slack and −lo is y's. Windows begin as [0, 0], which is the Alternating Method. The matrices have no +∞,
 * and all is in the same units. A later run goes on from where the last one ended.
 */
final class Descent {
    /** Most systems end within this many iterations, which are cheapest as whole vectorised sweeps. */
    private static final int SWEPT_ITERATIONS = 5;

    /** A leap costs about as much as looking at this many rows for each machine that it could move. */
    private static final int LEAP_COST = 3;

    /** The vector kernel reads this many entries in the time of one in a shortlist or a scan. */
    private static final int KERNEL_SPEED = 8;

    /** Ends a run. */
    @FunctionalInterface
    interface Test {
        boolean endsAfter(long iteration);
    }

    final Line x;
    final Line y;

    /** Passed during a long shortcut; it may throw to end the run. */
    Runnable checkpoint = () -> {};

    private @Nullable Leap leap;
    private @Nullable SweptLeaps sweptLeaps;
    private long rowsSinceLeap;
    private long leapsInRun;
    private boolean leapt;

    Descent(Grid a, Grid b, long[] ceilings, int threads) {
        x = new Line(a, ceilings, threads);
        y = new Line(b, ceilings, threads);
    }

    void run(long firstLeap, Test test) {
        rowsSinceLeap = 0;
        leapsInRun = 0;
        for (long r = 1; ; r++) {
            rowsSinceLeap += y.follow(x);
            rowsSinceLeap += x.follow(y);
            if (test.endsAfter(r)) {
                return;
            }
            takeShortcuts(r, r >= firstLeap);
        }
    }

    /** Whether every gap is within its window, after an iteration. */
    boolean isSettled() {
        return y.keepsUpWith(x);
    }

    private void takeShortcuts(long iteration, boolean mayLeap) {
        if (iteration == SWEPT_ITERATIONS) {
            x.tracker();
            y.tracker();
        }
        if (mayLeap
                && rowsSinceLeap
                        >= (long) LEAP_COST
                                * (x.tracker().driven.size()
                                        + y.tracker().driven.size())) {
            leap();
        }
    }

    private void leap() {
        leap = leap == null ? new Leap(x, y) : leap;
        leapt |= leap.take();
        long work = takeWork();
        if (leapsInRun++ > 0 && KERNEL_SPEED * work > x.grid.size() + y.grid.size() && SweptLeaps.suit(x, y)) {
            sweptLeaps = sweptLeaps == null ? new SweptLeaps(x, y) : sweptLeaps;
            sweptLeaps.take(checkpoint);
            leapt = true;
            takeWork();
        }
        rowsSinceLeap = 0;
    }

    private long takeWork() {
        return x.tracker().lists.takeWork() + y.tracker().lists.takeWork();
    }

    /** Whether a leap has moved anything, so that the count is no longer the plain method's. */
    boolean hasLeapt() {
        return leapt;
    }
}
