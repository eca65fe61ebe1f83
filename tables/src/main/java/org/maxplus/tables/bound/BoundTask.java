package org.maxplus.tables.bound;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.IterationBound;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.Start;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.internal.task.Inputs.NamedVector;
import org.maxplus.tables.internal.task.Monitors;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.start.StartChoice;

/** The {@code bound} command and the Iteration Bound node. */
public final class BoundTask {
    public static final List<Column> BOUNDS = List.of(
            Column.text("Start"),
            Column.time("Spread T"),
            Column.bound("Bound (11)"),
            Column.bound("Theorem bound (13)"),
            Column.flag("Lemma 4.4 holds"),
            Column.bound("Least bound"));

    /** One start and its bounds. */
    public record Entry(String start, MaxPlusVector x, IterationBound bounds) {}

    /**
     * An entry for each start.
     *
     * @param leastBound the optimal start's bound, if it was asked for
     */
    public record Result(
            Labels machines,
            List<Entry> entries,
            boolean lemmaHolds,
            @Nullable BigInteger leastBound,
            Reading reading) implements Report {
        @Override
        public String message() {
            BigInteger best = entries.stream()
                    .map(entry -> entry.bounds().bound())
                    .reduce(BigInteger::min)
                    .orElseThrow();
            if (machines.size() == 1) {
                return "For a single machine the formulas give 0, though one iteration runs.";
            }
            return "From " + (entries.size() == 1 ? "this start" : "the best of these starts")
                    + " the Alternating Method needs at most " + best
                    + " iterations, for any B with no finer decimals.";
        }

        @Override
        public List<ResultTable> tables() {
            return List.of(new ResultTable(
                    "bound", BOUNDS, entries.stream().map(this::row).toList()));
        }

        private Row row(Entry entry) {
            IterationBound bounds = entry.bounds();
            return Row.of(
                    entry.start(),
                    bounds.spread().toBigDecimal(),
                    bounds.bound(),
                    bounds.theoremBound(),
                    lemmaHolds,
                    leastBound);
        }
    }

    private BoundTask() {}

    /** A table of given starts may hold several, one a column. */
    public static Result run(RawTable a, StartChoice choice, boolean withLeast, OptionalInt decimals, Monitor monitor) {
        RawTable given = choice.given();
        Inputs inputs = new Inputs(decimals, a, given);
        inputs.requireFinite(a, "The bound needs a number in every cell.");
        MaxPlusMatrix matrix = inputs.matrixA();
        StartChoice start = choice.ifAutomatic(StartChoice.Kind.THEOREM);
        List<NamedVector> starts = given != null
                ? inputs.starts(given)
                : List.of(new NamedVector(start.name(), start.toStart(inputs).vectorFor(matrix, monitor)));

        List<Entry> entries = new ArrayList<>();
        for (NamedVector x : starts) {
            Monitors.pass(monitor, "bounding the iterations", entries.size(), starts.size());
            entries.add(new Entry(x.name(), x.values(), IterationBound.of(matrix, x.values())));
        }
        BigInteger least = null;
        if (withLeast) {
            boolean known = given == null && start.kind() == StartChoice.Kind.OPTIMAL;
            MaxPlusVector optimal =
                    known ? starts.get(0).values() : Start.optimal().vectorFor(matrix, monitor);
            least = IterationBound.of(matrix, optimal).bound();
        }
        return new Result(a.columns(), entries, IterationBound.lemmaHolds(matrix), least, inputs.reading());
    }
}
