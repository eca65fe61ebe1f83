package org.maxplus.core.internal.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * One side of the system while it is solved: a matrix M, start times v that only ever fall, and completions M ⊗ v.
 * A machine with an all-ε column is held at ε, which keeps it out of every product and every test.
 */
final class Line {
    final Grid grid;
    final long[] starts;
    long[] completions;

    /** How much later than the other line this one may complete each product; +∞ for no limit. */
    final long[] slack;

    private final int threads;
    private final long[] startsBefore;
    private boolean @Nullable [] free;
    private @Nullable Shortlists shortlists;

    /** A line that nothing holds back yet. */
    Line(Grid grid, int threads) {
        this.grid = grid;
        this.threads = threads;
        starts = Units.filled(grid.columns(), Units.TOP);
        startsBefore = new long[grid.columns()];
        completions = Units.filled(grid.rows(), Units.TOP);
        slack = new long[grid.rows()];
    }

    /** A copy whose present start times count as given, whatever lowered them to there. */
    Line(Line other) {
        grid = other.grid;
        threads = other.threads;
        starts = other.starts.clone();
        startsBefore = new long[grid.columns()];
        completions = other.completions.clone();
        slack = other.slack.clone();
        free = other.free;
        shortlists = new Shortlists(other.shortlists(), starts);
    }

    /** v becomes v ⊕′ M* ⊗′ (others + slack): the latest starts, no later than now, that keep up with the others. */
    void follow(long[] others) {
        System.arraycopy(starts, 0, startsBefore, 0, starts.length);
        if (shortlists == null) {
            sweep(others);
            return;
        }
        for (int i = 0; i < others.length; i++) {
            long deadline = deadline(i, others);
            if (deadline < completions[i]) {
                shortlists.meet(i, deadline);
            }
        }
        shortlists.update(completions);
    }

    private long deadline(int row, long[] others) {
        return slack[row] == Units.TOP ? Units.TOP : Units.times(others[row], slack[row]);
    }

    private void sweep(long[] others) {
        long[] missed = new long[others.length];
        for (int i = 0; i < missed.length; i++) {
            long deadline = deadline(i, others);
            missed[i] = deadline < completions[i] ? -deadline : Units.EPSILON;
        }
        long[] earliness = grid.transposeTimes(missed, threads);
        for (int j = 0; j < starts.length; j++) {
            starts[j] = Math.min(starts[j], -earliness[j]);
            if (starts[j] == Units.TOP) {
                free = free == null ? new boolean[starts.length] : free;
                free[j] = true;
                starts[j] = Units.EPSILON;
            }
        }
        completions = grid.times(starts, threads);
    }

    /** From the first call on, steps touch only the entries near each row's maximum. Not before the first step. */
    Shortlists shortlists() {
        if (shortlists == null) {
            shortlists = new Shortlists(grid, starts, completions);
        }
        return shortlists;
    }

    boolean moved() {
        return !Arrays.equals(starts, startsBefore);
    }

    /** Whether a product with a window is never complete. */
    boolean hasSunk() {
        for (int i = 0; i < completions.length; i++) {
            if (completions[i] == Units.EPSILON && slack[i] != Units.TOP) {
                return true;
            }
        }
        return false;
    }

    /** Whether the last step lowered every machine that is still on. */
    boolean fellEverywhere() {
        return isEverywhereBelow(startsBefore);
    }

    boolean isEverywhereBelow(long[] other) {
        for (int j = 0; j < starts.length; j++) {
            if (starts[j] >= other[j] && starts[j] != Units.EPSILON) {
                return false;
            }
        }
        return true;
    }

    /** Whether every machine that is finite in the limit has arrived there. */
    boolean hasReached(long[] limit) {
        for (int j = 0; j < starts.length; j++) {
            if (Units.isFinite(limit[j]) && starts[j] != limit[j]) {
                return false;
            }
        }
        return true;
    }

    /** A copy of the start times, with +∞ for a free machine. */
    long[] schedule() {
        long[] schedule = starts.clone();
        for (int j = 0; free != null && j < schedule.length; j++) {
            schedule[j] = free[j] ? Units.TOP : schedule[j];
        }
        return schedule;
    }

    /** The largest difference in completion, over the products that are finite on both lines; ε if none is. */
    static long largestGap(long[] ax, long[] by) {
        long gap = Units.EPSILON;
        for (int i = 0; i < ax.length; i++) {
            if (Units.isFinite(ax[i]) && Units.isFinite(by[i])) {
                gap = Math.max(gap, Math.abs(ax[i] - by[i]));
            }
        }
        return Units.settle(gap);
    }
}
