package org.maxplus.core.internal.solver;

import java.util.Optional;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * Finds the least t at which |A ⊗ x − B ⊗ y| ≤ t has a finite solution, by bisection. Each trial is a descent with
 * windows [−t, t] from the best schedule so far, which lies above its answer.
 */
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
        Descent best = new Descent(a, b, threads);
        best.x.follow(ax);
        best.y.follow(Units.shifted(ax, enough));

        long tooLittle = -1;
        int mostTrials = Long.SIZE - Long.numberOfLeadingZeros(enough);
        for (int trials = 0; enough - tooLittle > 1; trials++) {
            long tolerance = tooLittle + (enough - tooLittle) / 2;
            Descent trial = new Descent(best);
            for (int i = 0; i < a.rows(); i++) {
                trial.setWindow(i, -tolerance, tolerance);
            }
            if (trial.settles(checkpoint.at(trials, mostTrials))) {
                best = trial;
                enough = tolerance;
            } else {
                tooLittle = tolerance;
            }
        }
        return Optional.of(new Result(enough, best.x.schedule(), best.y.schedule()));
    }
}
