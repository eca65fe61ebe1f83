package org.maxplus.core.internal.solver;

import java.util.Optional;
import java.util.stream.IntStream;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** Finds the least t at which |A ⊗ x − B ⊗ y| ≤ t has a finite solution, and the greatest one below A ⊗ 0. */
public final class ToleranceSearch {
    /** Free machines are +∞ in x and y. */
    public record Result(long tolerance, long[] x, long[] y) {}

    private ToleranceSearch() {}

    /** Empty when a product is all ε on a line, since then no tolerance is enough. */
    public static Optional<Result> run(Grid a, Grid b, int threads, Checkpoint checkpoint) {
        long[] ax = a.times(new long[a.columns()], threads);
        long[] by = b.times(Units.negated(b.transposeTimes(Units.negated(ax), threads)), threads);
        if (Units.countFinite(ax) < a.rows() || Units.countFinite(by) < b.rows()) {
            return Optional.empty();
        }
        long enough = (Line.largestGap(ax, by) + 1) / 2;
        Trials trials = new Trials(a, b, ax, Units.shifted(ax, enough), threads);
        int mostTrials = Long.SIZE - Long.numberOfLeadingZeros(enough) + 1;
        int[] begun = {0};
        int[] rows = IntStream.range(0, a.rows()).toArray();
        long tolerance = trials.tighten(-1, () -> Math.min(enough, trials.longestWait(rows)), 0, t -> {
            trials.checkpoint = checkpoint.at(begun[0]++, mostTrials);
            trials.limitWaits(rows, t);
        });
        return Optional.of(new Result(tolerance, trials.x.schedule(), trials.y.schedule()));
    }
}
