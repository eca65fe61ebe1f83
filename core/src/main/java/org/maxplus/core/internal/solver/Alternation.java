package org.maxplus.core.internal.solver;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** The Alternating Method: a descent with zero windows from a finite start, and the tests that end it. */
public final class Alternation {
    /** Up to here the count is always the plain method's. */
    private static final int FIRST_LEAP = 32;

    private static final long NOT_COMPUTED = -1;

    /** All three vectors are ε when there is no solution, and when the run was not decided. */
    public record Outcome(long[] x, long[] y, long[] completions, long iterations, boolean decided, boolean leapt) {
        /** The same run, read as the answer to a system whose sides share their variables. */
        public Outcome with(long[] shared, long[] sharedCompletions) {
            return new Outcome(shared, shared, sharedCompletions, iterations, decided, leapt);
        }
    }

    private final Descent descent;
    private final Line x;
    private final Line y;
    private final long[] start;
    private final int threads;
    private long spread = NOT_COMPUTED;
    private int rowsOn;
    private int machinesBelowStart;
    private @Nullable Outcome outcome;

    public Alternation(Grid a, Grid b, long[] start, int threads) {
        descent = new Descent(a, b, a.times(start, threads), threads);
        x = descent.x;
        y = descent.y;
        this.start = start;
        this.threads = threads;
    }

    /** The present start times, for an observer. */
    public long[] schedule(boolean ofFirstLine) {
        return (ofFirstLine ? x : y).schedule();
    }

    public long largestGap() {
        return Line.largestGap(x.completions, y.completions);
    }

    /** Runs with leaps, in a time that does not grow with the entries. The observer may throw to end the run. */
    public Outcome runLeaping(long maxIterations, LongConsumer observer, Runnable checkpoint) {
        descent.checkpoint = checkpoint;
        return run(maxIterations, observer, FIRST_LEAP, null);
    }

    /**
     * Runs every iteration. With ε on both sides some machines may sink for ever while others stay, which no test
     * sees; so the limit is found first, by leaping, and the run ends when the machines that stay have reached it and
     * no more rows turn ε. From there no test can fire, so a run that a test would end keeps its count.
     */
    public Outcome runPlainly(long maxIterations, LongConsumer observer, Runnable checkpoint) {
        Outcome partial = null;
        if (!x.grid.isFinite() && !y.grid.isFinite()) {
            Outcome limit = new Alternation(x.grid, y.grid, start, threads)
                    .runLeaping(Long.MAX_VALUE, iteration -> checkpoint.run(), checkpoint);
            int finite = Units.countFinite(limit.completions());
            partial = finite > 0 && finite < x.grid.rows() ? limit : null;
        }
        return run(maxIterations, observer, Long.MAX_VALUE, partial);
    }

    private Outcome run(long maxIterations, LongConsumer observer, long firstLeap, @Nullable Outcome partial) {
        rowsOn = Units.countFinite(x.completions);
        descent.run(firstLeap, r -> {
            observer.accept(r);
            outcome = decide(r, partial);
            return outcome != null || r >= maxIterations;
        });
        return outcome != null ? outcome : nothing(maxIterations, false);
    }

    private @Nullable Outcome decide(long r, @Nullable Outcome partial) {
        if (descent.isSettled() && Units.countFinite(x.completions) > 0) {
            return new Outcome(x.schedule(), y.schedule(), x.completions, r, true, descent.hasLeapt());
        }
        if (isBelowStart() || (r > 1 && (x.fellEverywhere() || y.fellEverywhere())) || isAtBound(r)) {
            return nothing(r, true);
        }
        if (partial == null) {
            return null;
        }
        int rowsOnBefore = rowsOn;
        rowsOn = Units.countFinite(x.completions);
        return rowsOn == rowsOnBefore && x.hasReached(partial.x()) && y.hasReached(partial.y())
                ? new Outcome(partial.x(), partial.y(), partial.completions(), r, true, false)
                : null;
    }

    /** A machine that is below its start stays there, so each is passed once. */
    private boolean isBelowStart() {
        while (machinesBelowStart < start.length && x.starts[machinesBelowStart] < start[machinesBelowStart]) {
            machinesBelowStart++;
        }
        return machinesBelowStart == start.length;
    }

    /**
     * Whether (n − 1)(1 + T) iterations have run. A solvable system is solved by then, but the other tests can take
     * longer to fire when x(1) rises above x(0) and then sinks in turns.
     */
    private boolean isAtBound(long iteration) {
        int others = x.grid.columns() - 1;
        if (others == 0 || iteration < others || !x.grid.isFinite()) {
            return false;
        }
        spread = spread == NOT_COMPUTED ? Spreads.spread(x.grid, start, threads) : spread;
        return iteration / others > spread;
    }

    private Outcome nothing(long iterations, boolean decided) {
        return new Outcome(
                Units.filled(x.grid.columns(), Units.EPSILON),
                Units.filled(y.grid.columns(), Units.EPSILON),
                Units.filled(x.grid.rows(), Units.EPSILON),
                iterations,
                decided,
                descent.hasLeapt());
    }
}
