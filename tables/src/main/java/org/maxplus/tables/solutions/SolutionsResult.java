package org.maxplus.tables.solutions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.SolutionSet;
import org.maxplus.core.Status;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.Schema;

/**
 * The points and generators of a system's solutions.
 *
 * @param set null if the work stopped at the limit, with only {@code rowsDone} of the rows finished
 */
public record SolutionsResult(
        SolutionsOptions options,
        Variables variables,
        boolean constants,
        @Nullable SolutionSet set,
        int rowsDone,
        int rows,
        Reading reading)
        implements Report {
    /** The generators' table, before it has a column for each machine. */
    public static final Schema<Integer> GENERATORS =
            Schema.<Integer>named("generators").text("Generator", k -> "g" + (k + 1));

    /** The points' table, likewise. */
    public static final Schema<Integer> POINTS = Schema.<Integer>named("points").text("Point", k -> "p" + (k + 1));

    public static final Schema<SolutionsResult> SUMMARY = Schema.<SolutionsResult>named("summary")
            .text("Status", SolutionsResult::statusName)
            .count("Generators", result -> result.count(result.generators()))
            .count("Points", result -> result.count(result.points()))
            .count("Missing cells", result -> result.reading.missingCells())
            .count("Decimal places", result -> (long) result.reading.decimals())
            .text("Message", SolutionsResult::message);

    /** None if the work stopped at the limit. */
    public List<MaxPlusVector> generators() {
        return set == null ? List.of() : set.generators();
    }

    public List<MaxPlusVector> points() {
        return set == null ? List.of() : set.points();
    }

    public boolean isEmpty() {
        return points().isEmpty() && generators().isEmpty();
    }

    /** To know that there are no solutions is an answer too. */
    @Override
    public Status status() {
        return set == null ? Status.UNDECIDED : Status.SOLVED;
    }

    @Override
    public String statusName() {
        return set == null ? Report.super.statusName() : "complete";
    }

    @Override
    public String message() {
        return String.join(" ", sentences());
    }

    public List<String> sentences() {
        if (set == null) {
            return List.of("Undecided: more than " + Messages.count(options.maxGenerators(), "generator")
                    + " would be needed, with " + rowsDone + " of " + Messages.count(rows, "row") + " done.");
        }
        if (isEmpty()) {
            return List.of(
                    constants ? "There is no solution." : "There is no solution but to leave every machine off.");
        }
        String found = constants
                ? "The solutions have " + Messages.count(points().size(), "point") + " and "
                : "The solutions have ";
        String recipe = constants
                ? "Every solution is made so: take some of them, shift each by any time, but no point later and at least"
                        + " one point not at all, and start each machine at the latest of its times."
                : "Every solution is made so: take some of them, shift each by any time, and start each machine at the"
                        + " latest of its times.";
        return List.of(found + Messages.count(generators().size(), "generator") + ".", recipe);
    }

    public ResultTable generatorTable() {
        return table(GENERATORS, generators());
    }

    public ResultTable pointTable() {
        return table(POINTS, points());
    }

    @Override
    public List<ResultTable> tables() {
        return List.of(generatorTable(), pointTable(), SUMMARY.table(List.of(this)));
    }

    private @Nullable Long count(List<MaxPlusVector> vectors) {
        return set == null ? null : Long.valueOf(vectors.size());
    }

    private ResultTable table(Schema<Integer> schema, List<MaxPlusVector> vectors) {
        return new ResultTable(schema.name(), variables.columns(schema), Lists.onDemand(vectors.size(), k -> {
            MaxPlusVector vector = vectors.get(k);
            @Nullable Object[] cells = new Object[vector.getDimension() + 1];
            cells[0] = schema.row(k).get(0);
            for (int j = 0; j < vector.getDimension(); j++) {
                MaxPlus start = vector.getEntry(j);
                cells[j + 1] = start.isFinite() ? start.toBigDecimal() : null;
            }
            return Row.of(cells);
        }));
    }
}
