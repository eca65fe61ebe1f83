package org.maxplus.tables.experiment;

import java.util.List;
import org.maxplus.tables.chart.ExperimentChart;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;

/** The totals of an experiment. The counts are of matrices, for Theorem 4.1's start; a tie is no win. */
public final class ExperimentResult implements Report {
    /** The paper's Table 1, and the real iteration counts. */
    public static final List<Column> MATRICES = List.of(
            Column.count("Matrix"),
            Column.text("A"),
            Column.text("Theorem start"),
            Column.bound("Bound"),
            Column.text("Random starts"),
            Column.text("Random bounds"),
            Column.count("Beaten"),
            Column.flag("At least half"),
            Column.flag("More than half"),
            Column.flag("Best"),
            Column.flag("Second best"),
            Column.bound("Least bound"),
            Column.text("B"),
            Column.flag("Solvable"),
            Column.count("Iterations (theorem)"),
            Column.count("Iterations (optimal)"),
            Column.count("Iterations (zero)"),
            Column.count("Iterations (random)"));

    /** The paper's Table 2. */
    public static final List<Column> TOTALS = List.of(
            Column.count("Matrices"),
            Column.count("At least half"),
            Column.count("More than half"),
            Column.count("Best"),
            Column.count("Second best"),
            Column.count("Least bound reached"));

    public static final List<Column> ITERATIONS = List.of(
            Column.text("Start"),
            Column.count("Solvable"),
            Column.mean("Mean (solvable)"),
            Column.count("Most (solvable)"),
            Column.count("Unsolvable"),
            Column.mean("Mean (unsolvable)"),
            Column.count("Most (unsolvable)"),
            Column.mean("Mean bound"));

    private final ExperimentOptions options;
    private final List<IterationTally> tallies =
            Trial.STARTS.stream().map(IterationTally::new).toList();
    private long atLeastHalf;
    private long moreThanHalf;
    private long best;
    private long secondBest;
    private long leastBoundReached;

    ExperimentResult(ExperimentOptions options) {
        this.options = options;
    }

    void add(Trial trial) {
        atLeastHalf += trial.beatsAtLeastHalf() ? 1 : 0;
        moreThanHalf += trial.beatsMoreThanHalf() ? 1 : 0;
        best += trial.isBest() ? 1 : 0;
        secondBest += trial.isSecondBest() ? 1 : 0;
        leastBoundReached += trial.reachesLeastBound() ? 1 : 0;
        for (int i = 0; i < tallies.size(); i++) {
            tallies.get(i).add(trial.outcomes().get(i));
        }
    }

    @Override
    public String message() {
        return "Theorem 4.1's start had a smaller bound than at least half of "
                + Messages.count(options.vectors(), "random start") + " on " + atLeastHalf + " of " + design() + ".";
    }

    /** The totals and the iteration counts. The row for each matrix is handed over while the experiment runs. */
    @Override
    public List<ResultTable> tables() {
        Row totals = Row.of((long) options.matrices(), atLeastHalf, moreThanHalf, best, secondBest, leastBoundReached);
        return List.of(
                new ResultTable("totals", TOTALS, List.of(totals)),
                new ResultTable(
                        "iterations",
                        ITERATIONS,
                        tallies.stream().map(IterationTally::row).toList()));
    }

    @Override
    public Reading reading() {
        return Reading.NOTHING;
    }

    public ExperimentChart chart() {
        return new ExperimentChart(
                "Iterations from each start",
                design(),
                tallies.stream().map(IterationTally::series).toList());
    }

    private String design() {
        return Messages.count(options.matrices(), "system") + " of size " + options.size() + " × " + options.size()
                + ", entries from " + -options.range() + " to " + options.range() + ", seed " + options.seed();
    }
}
