package org.maxplus.core.internal.solver;

import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** Makes a plan by setting one limit after another as tight as it can be, or finds the limits that conflict. */
public final class PlanSearch {
    /**
     * What a plan must keep, with ε or +∞ for no limit. The start times are those of A's machines, then of B's.
     *
     * @param justInTime whether to leave the finish to the due dates, which must then all be finite
     */
    public record Limits(
            long[] earliest, long[] latest, long[] minGaps, long[] maxGaps, long[] due, boolean justInTime) {}

    /** Free machines are +∞ in x and y. */
    public record Found(long[] x, long[] y, long[] ax, long[] by, long tolerance, long lateness, long finish) {}

    /** Unless latest starts hold it back, a schedule under the right ceilings only has to be moved as a whole. */
    private static final int GUESSES = 2;

    private final Grid a;
    private final Grid b;
    private final Limits limits;
    private final int threads;
    private final Trials trials;

    /** The hard limits: a row for its window, and a machine, counted on from the rows, for its latest start. */
    private final int[] demands;

    public PlanSearch(Grid a, Grid b, Limits limits, int threads) {
        this.a = a;
        this.b = b;
        this.limits = limits;
        this.threads = threads;
        long[] ceilings = Units.filled(a.rows(), horizon());
        trials = new Trials(a, b, ceilings, ceilings, threads);
        System.arraycopy(limits.earliest(), 0, trials.x.tracker().earliest, 0, a.columns());
        System.arraycopy(limits.earliest(), a.columns(), trials.y.tracker().earliest, 0, b.columns());
        demands = IntStream.range(0, a.rows() + limits.latest().length)
                .filter(k ->
                        k < a.rows() ? hasWindow(k) && trials.isPair(k) : limits.latest()[k - a.rows()] != Units.TOP)
                .toArray();
    }

    /**
     * A time by which the best plan is done. Where two neighbours among the sorted starts lie further apart than the
     * range of the entries plus the widest window, all the later ones can come earlier and break no limit.
     */
    private long horizon() {
        LongSummaryStatistics entries = a.finiteRange();
        entries.combine(b.finiteRange());
        if (entries.getCount() == 0) {
            return 0;
        }
        long widest = LongStream.concat(LongStream.of(limits.minGaps()), LongStream.of(limits.maxGaps()))
                .filter(Units::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        long step = entries.getMax() - entries.getMin() + widest;
        if (step > Units.LIMIT / limits.earliest().length) {
            throw Units.overflow();
        }
        long done = Units.checked(
                Units.largestFinite(limits.earliest()) + step * limits.earliest().length + entries.getMax());
        if (!limits.justInTime()) {
            return done;
        }
        // The last due date, plus the most that the first one can be missed by.
        long firstDue = -Units.largestFinite(Units.negated(limits.due()));
        return Units.checked(Units.largestFinite(limits.due()) + Math.max(0, done - firstDue));
    }

    private boolean hasWindow(int row) {
        return limits.minGaps()[row] != Units.EPSILON || limits.maxGaps()[row] != Units.TOP;
    }

    /**
     * Sets the hard limits, and returns none if a schedule keeps them. Otherwise it returns a conflict: rows for their
     * windows, and machines, counted on from the rows, for their latest starts.
     */
    public int[] setHardLimits(Checkpoint checkpoint) {
        for (int j = 0; j < limits.latest().length; j++) {
            if (limits.latest()[j] < limits.earliest()[j]) {
                return new int[] {a.rows() + j};
            }
        }
        trials.checkpoint = checkpoint.at(0, demands.length);
        if (trials.attempt(() -> IntStream.of(demands).forEach(this::set))) {
            return new int[0];
        }
        BitSet conflict = ConflictSearch.minimal(demands.length, checkpoint, (chosen, pause) -> {
            trials.checkpoint = pause;
            return trials.allows(() -> chosen.stream().forEach(k -> set(demands[k])));
        });
        return conflict.stream().map(k -> demands[k]).toArray();
    }

    private void set(int demand) {
        int machine = demand - a.rows();
        if (machine < 0) {
            trials.setWindow(demand, limits.minGaps()[demand], limits.maxGaps()[demand]);
        } else if (machine < a.columns()) {
            Trials.limitStart(trials.x, machine, limits.latest()[machine]);
        } else {
            Trials.limitStart(trials.y, machine - a.columns(), limits.latest()[machine]);
        }
    }

    /** The best plan, once the hard limits are set. */
    public Found plan(Checkpoint checkpoint) {
        trials.checkpoint = checkpoint.at(0, a.rows());
        int[] withoutWindow = IntStream.range(0, a.rows())
                .filter(i -> !hasWindow(i) && trials.isPair(i))
                .toArray();
        long tolerance = trials.tighten(
                -1, () -> trials.longestWait(withoutWindow), 0, t -> trials.limitWaits(withoutWindow, t));
        long lateness = leastOverrun(limits.due(), 0);
        long[] zero = new long[a.rows()];
        if (!limits.justInTime()) {
            leastOverrun(zero, Units.EPSILON);
        }
        new WaitLevels(trials, checkpoint).shorten();
        long[] ax = trials.x.completions;
        long[] by = trials.y.completions;
        return new Found(trials.x.schedule(), trials.y.schedule(), ax, by, tolerance, lateness, overrun(ax, by, zero));
    }

    /** Has every product done by its date + L, for the least L that a schedule allows from {@code atLeast} on. */
    private long leastOverrun(long[] dates, long atLeast) {
        long unavoidable = overrun(earliestCompletions(trials.x), earliestCompletions(trials.y), dates);
        if (unavoidable == Units.EPSILON) {
            return atLeast;
        }
        return trials.tighten(
                Math.max(atLeast, unavoidable) - 1,
                () -> overrun(trials.x.completions, trials.y.completions, dates)
                        - Math.min(room(trials.x), room(trials.y)),
                GUESSES,
                overrun -> {
                    for (int i = 0; i < dates.length; i++) {
                        trials.limitCompletion(i, dates[i] == Units.TOP ? Units.TOP : dates[i] + overrun);
                    }
                });
    }

    private long[] earliestCompletions(Line line) {
        return line.grid.times(line.tracker().earliest, threads);
    }

    /** The most that a product is done after its date; ε if none that is made has one. */
    private static long overrun(long[] ax, long[] by, long[] dates) {
        long most = Units.EPSILON;
        for (int i = 0; i < dates.length; i++) {
            most = Math.max(most, Units.times(Math.max(ax[i], by[i]), -dates[i]));
        }
        return most;
    }

    /** How much earlier all the line's machines could start together, which changes no gap. */
    private static long room(Line line) {
        long room = Units.TOP;
        for (int j = 0; j < line.starts.length; j++) {
            if (line.starts[j] != Units.EPSILON) {
                room = Math.min(room, line.starts[j] - line.tracker().earliest[j]);
            }
        }
        return room;
    }
}
