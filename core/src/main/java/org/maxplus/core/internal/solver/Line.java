package org.maxplus.core.internal.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * One side of the system while it is solved: a matrix M, start times v that only ever fall, and completions M ⊗ v.
 * A machine with an all-ε column is held at ε, which keeps it out of every product and every test.
 */
public final class Line {
    final Grid grid;
    final long[] starts;
    long[] completions;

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
    }

    /** A copy whose present start times count as given, whatever lowered them to there. */
    Line(Line other) {
        grid = other.grid;
        threads = other.threads;
        starts = other.starts.clone();
        startsBefore = new long[grid.columns()];
        completions = other.completions.clone();
        free = other.free;
        shortlists = new Shortlists(other.shortlists(), starts);
    }

    /** v becomes v ⊕′ M* ⊗′ (deadlines + slack): the latest starts, no later than now, that meet the deadlines. */
    void lowerTo(long[] deadlines, long slack) {
        System.arraycopy(starts, 0, startsBefore, 0, starts.length);
        if (shortlists == null) {
            lowerDensely(deadlines, slack);
            return;
        }
        for (int i = 0; i < deadlines.length; i++) {
            long deadline = Units.times(deadlines[i], slack);
            if (deadline < completions[i]) {
                shortlists.meet(i, deadline);
            }
        }
        shortlists.update(completions);
    }

    private void lowerDensely(long[] deadlines, long slack) {
        long[] missed = new long[deadlines.length];
        for (int i = 0; i < missed.length; i++) {
            long deadline = Units.times(deadlines[i], slack);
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
    public long[] schedule() {
        long[] schedule = starts.clone();
        for (int j = 0; free != null && j < schedule.length; j++) {
            schedule[j] = free[j] ? Units.TOP : schedule[j];
        }
        return schedule;
    }

    /** The largest difference in completion, over the products that are finite on both lines; ε if none is. */
    public long gapTo(Line other) {
        long gap = Units.EPSILON;
        for (int i = 0; i < completions.length; i++) {
            if (Units.isFinite(completions[i]) && Units.isFinite(other.completions[i])) {
                gap = Math.max(gap, Math.abs(completions[i] - other.completions[i]));
            }
        }
        return Units.settle(gap);
    }
}
