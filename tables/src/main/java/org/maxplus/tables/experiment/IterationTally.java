package org.maxplus.tables.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.chart.StartSeries;

/** The iteration counts from one kind of start, solvable and unsolvable systems apart. */
public final class IterationTally {
    /** The iterations on some systems; null if there are none. */
    public record Counts(
            long systems, @Nullable Double mean, @Nullable Long most) {}

    private final String start;
    private final LongSummaryStatistics solvable = new LongSummaryStatistics();
    private final LongSummaryStatistics unsolvable = new LongSummaryStatistics();
    private final DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();

    IterationTally(String start) {
        this.start = start;
    }

    void add(Trial.Attempt outcome) {
        (outcome.solvable() ? solvable : unsolvable).accept(outcome.iterations());
        bounds.accept(outcome.bound().doubleValue());
    }

    public String start() {
        return start;
    }

    public Counts solvable() {
        return counts(solvable);
    }

    public Counts unsolvable() {
        return counts(unsolvable);
    }

    public double meanBound() {
        return bounds.getAverage();
    }

    StartSeries series() {
        return new StartSeries(
                start,
                solvable.getCount(),
                (double) solvable.getSum() / solvable.getCount(),
                unsolvable.getCount(),
                (double) unsolvable.getSum() / unsolvable.getCount(),
                bounds.getAverage());
    }

    private static Counts counts(LongSummaryStatistics all) {
        return all.getCount() == 0
                ? new Counts(0, null, null)
                : new Counts(all.getCount(), all.getAverage(), all.getMax());
    }
}
