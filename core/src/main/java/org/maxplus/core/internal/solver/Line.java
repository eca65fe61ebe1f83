package org.maxplus.core.internal.solver;

import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.indices.IndexSet;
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
    private boolean begun;
    private boolean fellEverywhere;
    private boolean @Nullable [] free;
    private @Nullable Tracker tracker;

    /** A line that nothing holds back yet. The other line first sees it with the given completions. */
    Line(Grid grid, long[] completions, int threads) {
        this.grid = grid;
        this.completions = completions;
        this.threads = threads;
        starts = Units.filled(grid.columns(), Units.TOP);
        slack = new long[grid.rows()];
    }

    /** v ← v ⊕′ M* ⊗′ (the other's completions + slack), and returns how many rows it had to look at. */
    int follow(Line other) {
        if (tracker == null) {
            sweep(other.completions);
            return slack.length;
        }
        IndexSet news = other.tracker().news;
        int rows = news.size();
        for (int k = 0; k < rows && !tracker.isBroken(); k++) {
            int row = news.get(k);
            long deadline = deadline(row, other.completions);
            if (deadline < completions[row]) {
                tracker.meet(row, deadline);
            }
        }
        news.clear();
        fellEverywhere = tracker.update();
        return rows;
    }

    /** The same step over the whole matrix. */
    void sweep(long[] others) {
        long[] missed = new long[others.length];
        for (int i = 0; i < missed.length; i++) {
            long deadline = deadline(i, others);
            missed[i] = !begun || deadline < completions[i] ? -deadline : Units.EPSILON;
        }
        long[] earliness = grid.transposeTimes(missed, threads);
        fellEverywhere = true;
        for (int j = 0; j < starts.length; j++) {
            fellEverywhere &= -earliness[j] < starts[j] || !Units.isFinite(starts[j]);
            starts[j] = Math.min(starts[j], -earliness[j]);
            if (starts[j] == Units.TOP) {
                free = free == null ? new boolean[starts.length] : free;
                free[j] = true;
                starts[j] = Units.EPSILON;
            }
        }
        completions = grid.times(starts, threads);
        begun = true;
    }

    long deadline(int row, long[] others) {
        return slack[row] == Units.TOP ? Units.TOP : Units.times(others[row], slack[row]);
    }

    /** From the first call on, steps touch only what changes. Not before the first sweep, and for both lines alike. */
    Tracker tracker() {
        if (tracker == null) {
            tracker = new Tracker(this);
        }
        return tracker;
    }

    /** Whether following the other line would change nothing. */
    boolean keepsUpWith(Line other) {
        IndexSet news = tracker == null ? null : other.tracker().news;
        for (int k = 0; k < (news == null ? slack.length : news.size()); k++) {
            int row = news == null ? k : news.get(k);
            if (deadline(row, other.completions) < completions[row]) {
                return false;
            }
        }
        return true;
    }

    /** Whether the last step lowered every machine that is still on. */
    boolean fellEverywhere() {
        return fellEverywhere;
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
