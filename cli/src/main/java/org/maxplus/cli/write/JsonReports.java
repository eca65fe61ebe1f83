package org.maxplus.cli.write;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Solution;
import org.maxplus.tables.bound.BoundTask;
import org.maxplus.tables.experiment.ExperimentResult;
import org.maxplus.tables.input.Table;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.onesided.OneSidedResult;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.solve.Schedule;
import org.maxplus.tables.solve.SolveResult;
import org.maxplus.tables.start.StartTask;

/** The JSON of each command. Its keys are a contract: add to them, and never rename one. */
public final class JsonReports {
    private static final List<String> TOTALS =
            List.of("matrices", "atLeastHalf", "moreThanHalf", "best", "secondBest", "leastBoundReached");

    private static final List<String> ITERATIONS = List.of(
            "start",
            "solvable",
            "meanSolvable",
            "mostSolvable",
            "unsolvable",
            "meanUnsolvable",
            "mostUnsolvable",
            "meanBound");

    private JsonReports() {}

    public static Json solve(SolveResult result, boolean explain, boolean nearest, boolean timing) {
        Schedule schedule = result.schedule();
        Solution solution = result.run().solution();
        int products = schedule.products().size();
        Json json = new Json()
                .put("status", Words.status(result.status()))
                .put("x", schedule.a().starts())
                .put("y", schedule.b().starts())
                .put("completion", Lists.onDemand(products, schedule::completion))
                .put("iterations", result.iterations())
                .put("bound", result.bound())
                .put("plainCount", solution.isPlainCount())
                .put("start", result.startName())
                .put("startedFrom", solution.startedFromB() ? "B" : "A");
        if (nearest) {
            MaxPlus tolerance = result.diagnosis().tolerance();
            json.put("tolerance", MaxPlus.INFINITY.equals(tolerance) ? null : tolerance)
                    .put("gaps", Lists.onDemand(products, schedule::gap));
        }
        if (explain) {
            List<Integer> conflict = result.diagnosis().conflict();
            json.put(
                    "conflict",
                    conflict == null ? null : fromOne(conflict.stream().mapToInt(row -> row)));
        }
        if (timing) {
            json.put("solveMillis", millis(result));
        }
        json.put("products", schedule.products())
                .put("machinesA", schedule.a().machines())
                .put("machinesB", schedule.b().machines())
                .put("decidingA", Lists.onDemand(products, schedule.a()::deciding))
                .put("decidingB", Lists.onDemand(products, schedule.b()::deciding));
        return withNotes(json, result);
    }

    public static BigDecimal millis(SolveResult result) {
        return BigDecimal.valueOf(result.run().time().toNanos() / 1000, 3);
    }

    /** With several sets of deadlines x is the matrix X, row by row, and {@code sets} has each set's own answer. */
    public static Json oneSided(OneSidedResult result) {
        List<OneSidedResult.Entry> sets = result.entries();
        Object x = sets.size() == 1
                ? sets.get(0).line().starts()
                : Lists.onDemand(
                        result.machines().size(),
                        j -> Lists.onDemand(
                                sets.size(), k -> sets.get(k).line().starts().getEntry(j)));
        IntStream unmet =
                sets.stream().flatMapToInt(set -> Arrays.stream(set.system().unmetRows()));
        Json json = new Json()
                .put("status", Words.status(result.status()))
                .put("x", x)
                .put("unique", result.isUnique())
                .put("unmet", fromOne(unmet.sorted().distinct()))
                .put("sets", sets.stream().map(JsonReports::deadlineSet).toList())
                .put("products", result.products())
                .put("machines", result.machines());
        return withNotes(json, result);
    }

    private static Json deadlineSet(OneSidedResult.Entry set) {
        MaxPlusVector slack = set.slack();
        return new Json()
                .put("name", set.name())
                .put("status", Words.status(set.status()))
                .put("x", set.line().starts())
                .put("unique", set.system().isUnique())
                .put("unmet", fromOne(Arrays.stream(set.system().unmetRows())))
                .put("completion", set.line().completions())
                .put("slack", Lists.onDemand(slack.getDimension(), i -> finiteOrNull(slack.getEntry(i))));
    }

    public static Json start(StartTask.Result result) {
        Json json = new Json().put("x", result.x()).put("start", result.start()).put("machines", result.machines());
        MaxPlusMatrix differences = result.differences();
        if (differences != null) {
            json.put("differences", Lists.onDemand(differences.getRowDimension(), differences::getRowVector));
        }
        return withNotes(json, result);
    }

    public static Json bound(BoundTask.Result result) {
        BoundTask.Entry entry = result.entries().get(0);
        Json json = new Json()
                .put("x", entry.x())
                .put("spread", entry.bounds().spread())
                .put("bound", entry.bounds().bound())
                .put("theoremBound", entry.bounds().theoremBound())
                .put("lemmaHolds", result.lemmaHolds());
        if (result.leastBound() != null) {
            json.put("leastBound", result.leastBound());
        }
        return withNotes(json.put("machines", result.machines()), result);
    }

    public static Json experiment(ExperimentResult result) {
        List<Row> starts = result.tables().get(1).rows();
        return object(TOTALS, result.tables().get(0).rows().get(0))
                .put(
                        "starts",
                        starts.stream().map(row -> object(ITERATIONS, row)).toList())
                .put("message", result.message());
    }

    private static Json object(List<String> keys, Row row) {
        Json json = new Json();
        for (int j = 0; j < keys.size(); j++) {
            json.put(keys.get(j), row.get(j));
        }
        return json;
    }

    private static Json withNotes(Json json, Report report) {
        Reading reading = report.reading();
        return json.put("message", report.message())
                .put("warnings", reading.warnings())
                .put("decimals", reading.decimals())
                .put("missingCells", reading.missingCells())
                .put("inputs", reading.tables().stream().map(JsonReports::input).toList());
    }

    private static Json input(Table table) {
        return new Json()
                .put("file", table.name())
                .put("rows", table.rowCount())
                .put("columns", table.columnCount())
                .put("missingCells", table.missingCells())
                .put("reading", table.reading());
    }

    private static List<Integer> fromOne(IntStream rows) {
        return rows.mapToObj(row -> row + 1).toList();
    }

    private static @Nullable MaxPlus finiteOrNull(MaxPlus value) {
        return value.isFinite() ? value : null;
    }
}
