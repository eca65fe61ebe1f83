package org.maxplus.core.internal.solver;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.maxplus.core.internal.indices.Trail;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * A finite schedule on which further limits are tried. Each trial descends from the last schedule found, which lies
 * above its answer, and is taken back if no schedule keeps the limits. At first all windows are open.
 */
final class Trials {
    final Line x;
    final Line y;

    /** Passed on every iteration; it may throw to end the search. */
    Runnable checkpoint = () -> {};

    private final Descent descent;
    private final Tracker first;
    private final Tracker second;
    private final Trail highs;
    private final Trail negatedLows;
    private boolean emptyWindow;

    Trials(Grid a, Grid b, long[] ceilingsA, long[] ceilingsB, int threads) {
        descent = new Descent(a, b, ceilingsA, threads);
        x = descent.x;
        y = descent.y;
        first = begin(x, ceilingsA);
        second = begin(y, ceilingsB);
        highs = new Trail(x.slack);
        negatedLows = new Trail(y.slack);
    }

    private static Tracker begin(Line line, long[] ceilings) {
        line.sweep(ceilings);
        Arrays.fill(line.slack, Units.TOP);
        Tracker tracker = line.tracker();
        Arrays.fill(tracker.earliest, Units.EPSILON + 1);
        tracker.news.clear();
        return tracker;
    }

    int rows() {
        return x.slack.length;
    }

    /** Whether both lines make the product. */
    boolean isPair(int row) {
        return x.completions[row] != Units.EPSILON && y.completions[row] != Units.EPSILON;
    }

    long gap(int row) {
        return x.completions[row] - y.completions[row];
    }

    long waitOf(int row) {
        return Math.abs(gap(row));
    }

    long longestWait(int[] rows) {
        long longest = 0;
        for (int row : rows) {
            longest = Math.max(longest, waitOf(row));
        }
        return longest;
    }

    /** ε and +∞ leave a side open. Only for a pair. */
    void setWindow(int row, long lo, long hi) {
        emptyWindow |= lo > hi;
        negatedLows.set(row, -lo);
        highs.set(row, hi);
        if (gap(row) < lo) {
            first.news.add(row);
        } else if (gap(row) > hi) {
            second.news.add(row);
        }
    }

    /** Cuts the row's window down to [−wait, wait]. */
    void limitWait(int row, long wait) {
        setWindow(row, -Math.min(wait, y.slack[row]), Math.min(wait, x.slack[row]));
    }

    void limitWaits(int[] rows, long wait) {
        for (int row : rows) {
            limitWait(row, wait);
        }
    }

    /** The product is to be complete on both lines by then. */
    void limitCompletion(int row, long ceiling) {
        if (ceiling < x.completions[row]) {
            first.meet(row, ceiling);
        }
        if (ceiling < y.completions[row]) {
            second.meet(row, ceiling);
        }
    }

    static void limitStart(Line line, int machine, long latest) {
        if (latest < line.starts[machine]) {
            line.tracker().lower(machine, latest);
        }
    }

    /** Sets the limits, and keeps them if a schedule does. */
    boolean attempt(Runnable limits) {
        boolean kept = settles(limits);
        if (kept) {
            first.keep();
            second.keep();
            highs.keep();
            negatedLows.keep();
        } else {
            undo();
        }
        return kept;
    }

    /** Whether a schedule keeps the limits. Nothing changes. */
    boolean allows(Runnable limits) {
        boolean allowed = settles(limits);
        undo();
        return allowed;
    }

    /**
     * Notes that a machine keeps its start in all later trials, if that is so, which lets those fail at once. It is so
     * if the machine cannot fall without all others, since the greatest schedule touches every bound above it.
     */
    void pinIfStuck(Line line, int machine) {
        long start = line.starts[machine];
        if (start == line.tracker().earliest[machine]) {
            return;
        }
        boolean stuck = !settles(() -> limitStart(line, machine, start - 1))
                || (first.hasMovedEverywhere() && second.hasMovedEverywhere());
        undo();
        if (stuck) {
            line.tracker().earliest[machine] = start;
        }
    }

    /**
     * Sets a limit as tight as a schedule can keep it, by bisection, and returns its value.
     *
     * @param tooLittle a value that is known to fail
     * @param enough gives a value that is known to work, from the present schedule
     * @param guesses how many times to test first whether that value is the least
     */
    long tighten(long tooLittle, LongSupplier enough, int guesses, LongConsumer limit) {
        long low = tooLittle;
        long high = Math.max(enough.getAsLong(), low + 1);
        for (int trial = 0; high - low > 1; trial++) {
            long value = trial < guesses ? high - 1 : low + (high - low) / 2;
            if (attempt(() -> limit.accept(value))) {
                high = Math.max(Math.min(value, enough.getAsLong()), low + 1);
            } else {
                low = value;
            }
        }
        long least = high;
        require(() -> limit.accept(least));
        return least;
    }

    /** Sets limits that some schedule is known to keep. */
    void require(Runnable limits) {
        if (!attempt(limits)) {
            throw new IllegalStateException("A limit that a schedule keeps was refused");
        }
    }

    private boolean settles(Runnable limits) {
        limits.run();
        // What a ceiling has lowered is a new bound, and no fall.
        first.driven.clear();
        second.driven.clear();
        first.update();
        second.update();
        if (!isHopeless()) {
            descent.checkpoint = checkpoint;
            descent.run(2, r -> {
                checkpoint.run();
                return isHopeless() || descent.isSettled();
            });
        }
        return !isHopeless();
    }

    /** The greatest schedule touches every bound above it, so there is none once all machines have fallen. */
    private boolean isHopeless() {
        return emptyWindow
                || first.isBroken()
                || second.isBroken()
                || (first.driven.size() + second.driven.size() > 0
                        && first.isDrivenEverywhere()
                        && second.isDrivenEverywhere());
    }

    private void undo() {
        first.undo();
        second.undo();
        highs.undo();
        negatedLows.undo();
        emptyWindow = false;
    }
}
