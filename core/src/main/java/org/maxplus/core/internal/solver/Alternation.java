package org.maxplus.core.internal.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** The main loop of the Alternating Method, on matrices without +∞ and a finite start, all in the same units. */
public final class Alternation {
    /** Most systems end within this many iterations, which are cheapest as whole vectorised sweeps. */
    private static final int DENSE_ITERATIONS = 5;

    /** Up to here the count is always the plain method's. */
    private static final int FIRST_LEAP = 32;

    /** A leap costs about as much as this many iterations. */
    static final int LEAP_EVERY = 8;

    private static final long NOT_COMPUTED = -1;

    /** Sees both lines after each iteration, and may throw to end the run. */
    @FunctionalInterface
    public interface Observer {
        void after(long iteration, Line x, Line y);
    }

    /** All three vectors are ε when there is no solution, and when the run was not decided. */
    public record Outcome(long[] x, long[] y, long[] completions, long iterations, boolean decided, boolean leapt) {
        /** The same run, read as the answer to a system whose sides share their variables. */
        public Outcome with(long[] shared, long[] sharedCompletions) {
            return new Outcome(shared, shared, sharedCompletions, iterations, decided, leapt);
        }
    }

    private final Line x;
    private final Line y;
    private final long[] start;
    private final int threads;
    private @Nullable Leap leap;
    private boolean leapt;
    private long spread = NOT_COMPUTED;

    public Alternation(Grid a, Grid b, long[] start, int threads) {
        x = new Line(a, threads);
        y = new Line(b, threads);
        this.start = start;
        this.threads = threads;
    }

    /** Runs with leaps, in a time that does not grow with the entries. */
    public Outcome runLeaping(long maxIterations, Observer observer) {
        return run(maxIterations, observer, true, null);
    }

    /**
     * Runs every iteration. With ε on both sides some machines may sink for ever while others stay, which no test
     * sees; so the limit is found first, by leaping, and the run ends when the machines that stay have reached it and
     * no more rows turn ε. From there no test can fire, so a run that a test would end keeps its count.
     */
    public Outcome runPlainly(long maxIterations, Observer observer, Runnable checkpoint) {
        Outcome partial = null;
        if (!x.grid.isFinite() && !y.grid.isFinite()) {
            Outcome limit = new Alternation(x.grid, y.grid, start, threads)
                    .runLeaping(Long.MAX_VALUE, (iteration, first, second) -> checkpoint.run());
            int finite = Units.countFinite(limit.completions());
            partial = finite > 0 && finite < x.grid.rows() ? limit : null;
        }
        return run(maxIterations, observer, false, partial);
    }

    private Outcome run(long maxIterations, Observer observer, boolean leaping, @Nullable Outcome partial) {
        long[] ax = x.grid.times(start, threads);
        for (long r = 1; ; r++) {
            int rowsOn = partial == null ? 0 : Units.countFinite(ax);
            y.lowerTo(ax, 0);
            x.lowerTo(y.completions, 0);
            ax = x.completions;
            observer.after(r, x, y);

            if (Arrays.equals(ax, y.completions) && Units.countFinite(ax) > 0) {
                return new Outcome(x.schedule(), y.schedule(), ax, r, true, leapt);
            }
            if (x.isEverywhereBelow(start) || (r > 1 && (x.fellEverywhere() || y.fellEverywhere())) || isAtBound(r)) {
                return nothing(r, true);
            }
            if (partial != null && Units.countFinite(ax) == rowsOn && hasReached(partial)) {
                return new Outcome(partial.x(), partial.y(), partial.completions(), r, true, false);
            }
            if (r >= maxIterations) {
                return nothing(r, false);
            }
            speedUp(r, leaping);
        }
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

    private boolean hasReached(Outcome limit) {
        return x.hasReached(limit.x()) && y.hasReached(limit.y());
    }

    private void speedUp(long iteration, boolean leaping) {
        if (iteration == DENSE_ITERATIONS) {
            x.shortlists();
            y.shortlists();
        }
        if (leaping && iteration >= FIRST_LEAP && iteration % LEAP_EVERY == 0) {
            leap = leap == null ? new Leap(x, y, 0) : leap;
            leapt |= leap.take();
        }
    }

    private Outcome nothing(long iterations, boolean decided) {
        return new Outcome(
                Units.filled(x.grid.columns(), Units.EPSILON),
                Units.filled(y.grid.columns(), Units.EPSILON),
                Units.filled(x.grid.rows(), Units.EPSILON),
                iterations,
                decided,
                leapt);
    }
}
