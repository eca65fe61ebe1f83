package org.maxplus.tables.experiment;

import java.util.List;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.chart.ExperimentChart;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Schema;

/** The totals of an experiment, and the iterations from each kind of start. */
public final class ExperimentResult implements Report {
    /** The paper's Table 1, and the real iteration counts. */
    public static final Schema<?> MATRICES = Trial.TABLE;

    /** The paper's Table 2. */
    public static final Schema<Totals> TOTALS = Schema.<Totals>named("totals")
            .count("Matrices", Totals::matrices)
            .count("At least half", Totals::atLeastHalf)
            .count("More than half", Totals::moreThanHalf)
            .count("Best", Totals::best)
            .count("Second best", Totals::secondBest)
            .count("Least bound reached", Totals::leastBoundReached);

    public static final Schema<IterationTally> ITERATIONS = Schema.<IterationTally>named("iterations")
            .text("Start", IterationTally::start)
            .count("Solvable", start -> start.solvable().systems())
            .mean("Mean (solvable)", start -> start.solvable().mean())
            .count("Most (solvable)", start -> start.solvable().most())
            .count("Unsolvable", start -> start.unsolvable().systems())
            .mean("Mean (unsolvable)", start -> start.unsolvable().mean())
            .count("Most (unsolvable)", start -> start.unsolvable().most())
            .mean("Mean bound", IterationTally::meanBound);

    /** On how many matrices Theorem 4.1's start did how well; a tie is no win. */
    public record Totals(
            long matrices, long atLeastHalf, long moreThanHalf, long best, long secondBest, long leastBoundReached) {
        Totals plus(Trial trial) {
            return new Totals(
                    matrices + 1,
                    atLeastHalf + (trial.beatsAtLeastHalf() ? 1 : 0),
                    moreThanHalf + (trial.beatsMoreThanHalf() ? 1 : 0),
                    best + (trial.isBest() ? 1 : 0),
                    secondBest + (trial.isSecondBest() ? 1 : 0),
                    leastBoundReached + (trial.reachesLeastBound() ? 1 : 0));
        }
    }

    private final ExperimentOptions options;
    private final List<IterationTally> tallies =
            Trial.STARTS.stream().map(IterationTally::new).toList();
    private Totals totals = new Totals(0, 0, 0, 0, 0, 0);

    ExperimentResult(ExperimentOptions options) {
        this.options = options;
    }

    void add(Trial trial) {
        totals = totals.plus(trial);
        for (int i = 0; i < tallies.size(); i++) {
            tallies.get(i).add(trial.outcomes().get(i));
        }
    }

    @Override
    public String message() {
        return "Theorem 4.1's start had a smaller bound than at least half of "
                + Messages.count(options.vectors(), "random start") + " on " + totals.atLeastHalf + " of " + design()
                + ".";
    }

    /** The totals and the iteration counts. The row for each matrix is handed over while the experiment runs. */
    @Override
    public List<ResultTable> tables() {
        return List.of(TOTALS.table(List.of(totals)), ITERATIONS.table(tallies));
    }

    public Totals totals() {
        return totals;
    }

    public List<IterationTally> starts() {
        return tallies;
    }

    @Override
    public Reading reading() {
        return Reading.NOTHING;
    }

    public Chart chart() {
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
