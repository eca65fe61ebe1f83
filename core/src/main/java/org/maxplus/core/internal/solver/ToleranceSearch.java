package org.maxplus.core.internal.solver;

import java.util.Optional;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * Finds the least t at which |A ⊗ x − B ⊗ y| ≤ t has a finite solution, by bisection. Each trial is the Alternating
 * Method with every deadline eased by t, and starts from the best schedule so far, which lies above its answer.
 */
public final class ToleranceSearch {
    /** Free machines are +∞ in x and y. */
    public record Result(long tolerance, long[] x, long[] y) {}

    /** Called on every iteration of every trial, and may throw to end the search. */
    @FunctionalInterface
    public interface Observer {
        void during(int trial, int mostTrials);
    }

    private ToleranceSearch() {}

    /** Empty when a product is all ε on a line, since then no tolerance is enough. */
    public static Optional<Result> run(Grid a, Grid b, int threads, Observer observer) {
        long[] ax = a.times(new long[a.columns()], threads);
        Line x = new Line(a, threads);
        x.lowerTo(ax, 0);
        Line tight = new Line(b, threads);
        tight.lowerTo(ax, 0);
        if (Units.countFinite(tight.completions) < b.rows()) {
            return Optional.empty();
        }
        long enough = (x.gapTo(tight) + 1) / 2;
        Line y = new Line(b, threads);
        y.lowerTo(ax, enough);

        long tooLittle = -1;
        int mostTrials = Long.SIZE - Long.numberOfLeadingZeros(enough);
        for (int trial = 0; enough - tooLittle > 1; trial++) {
            long tolerance = tooLittle + (enough - tooLittle) / 2;
            Line trialX = new Line(x);
            Line trialY = new Line(y);
            int number = trial;
            if (settles(trialX, trialY, tolerance, () -> observer.during(number, mostTrials))) {
                x = trialX;
                y = trialY;
                enough = tolerance;
            } else {
                tooLittle = tolerance;
            }
        }
        return Optional.of(new Result(enough, x.schedule(), y.schedule()));
    }

    /** x is capped by its start here, so only the tests on x hold. */
    private static boolean settles(Line x, Line y, long tolerance, Runnable checkpoint) {
        long[] start = x.starts.clone();
        Leap leap = new Leap(x, y, tolerance);
        for (long r = 1; ; r++) {
            checkpoint.run();
            y.lowerTo(x.completions, tolerance);
            x.lowerTo(y.completions, tolerance);
            if (Units.countFinite(x.completions) < x.grid.rows() || x.isEverywhereBelow(start) || x.fellEverywhere()) {
                return false;
            }
            if (!x.moved()) {
                return true;
            }
            if (r % Alternation.LEAP_EVERY == 0) {
                leap.take();
            }
        }
    }
}
