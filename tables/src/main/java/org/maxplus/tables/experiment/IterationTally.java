package org.maxplus.tables.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.chart.StartSeries;
import org.maxplus.tables.result.Row;

/** The iteration counts from one kind of start, solvable and unsolvable systems apart. */
final class IterationTally {
    private final String start;
    private final LongSummaryStatistics solvable = new LongSummaryStatistics();
    private final LongSummaryStatistics unsolvable = new LongSummaryStatistics();
    private final DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();

    IterationTally(String start) {
        this.start = start;
    }

    void add(Trial.Outcome outcome) {
        (outcome.solvable() ? solvable : unsolvable).accept(outcome.iterations());
        bounds.accept(outcome.bound().doubleValue());
    }

    /** A row of {@link ExperimentResult#ITERATIONS}. */
    Row row() {
        return Row.of(
                start,
                solvable.getCount(),
                mean(solvable),
                most(solvable),
                unsolvable.getCount(),
                mean(unsolvable),
                most(unsolvable),
                bounds.getAverage());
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

    private static @Nullable Double mean(LongSummaryStatistics counts) {
        return counts.getCount() == 0 ? null : counts.getAverage();
    }

    private static @Nullable Long most(LongSummaryStatistics counts) {
        return counts.getCount() == 0 ? null : counts.getMax();
    }
}
