package org.maxplus.tables.bound;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.IterationBound;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Schema;

/** The bounds from each start. */
public record BoundResult(Labels machines, List<StartBounds> starts, Reading reading) implements Report {
    public static final Schema<StartBounds> BOUNDS = Schema.<StartBounds>named("bound")
            .text("Start", StartBounds::name)
            .duration("Spread T", start -> start.bounds.spread())
            .bound("Bound (11)", start -> start.bounds.bound())
            .bound("Theorem bound (13)", start -> start.bounds.theoremBound())
            .flag("Lemma 4.4 holds", StartBounds::lemmaHolds)
            .bound("Least bound", StartBounds::leastBound);

    /**
     * One start and its bounds.
     *
     * @param leastBound the optimal start's bound, if it was asked for
     */
    public record StartBounds(
            String name,
            MaxPlusVector x,
            IterationBound bounds,
            boolean lemmaHolds,
            @Nullable BigInteger leastBound) {}

    @Override
    public String message() {
        if (machines.size() == 1) {
            return "For a single machine the formulas give 0, though one iteration runs.";
        }
        BigInteger best = Collections.min(
                starts.stream().map(start -> start.bounds.bound()).toList());
        return "From " + (starts.size() == 1 ? "this start" : "the best of these starts")
                + " the Alternating Method needs at most " + best + " iterations, for any B with no finer decimals.";
    }

    public ResultTable boundTable() {
        return BOUNDS.table(starts);
    }

    @Override
    public List<ResultTable> tables() {
        return List.of(boundTable());
    }
}
