package org.maxplus.tables.solve;

import java.util.List;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.internal.task.LineSchedule;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;

/** The tables of a two-sided system's answer. Their columns depend on neither the options nor the outcome. */
public final class SolveTables {
    public static final List<Column> SOLUTION =
            List.of(Column.text("Line"), Column.text("Machine"), Column.time("Start time"), Column.text("State"));

    public static final List<Column> PRODUCTS = List.of(
            Column.text("Product"),
            Column.time("Completion"),
            Column.text("Deciding on A"),
            Column.text("Deciding on B"),
            Column.time("Gap"),
            Column.flag("In conflict"));

    public static final List<Column> SUMMARY = List.of(
            Column.text("Status"),
            Column.count("Iterations"),
            Column.flag("Plain count"),
            Column.text("Start"),
            Column.count("Missing cells"),
            Column.count("Decimal places"),
            Column.text("Message"),
            Column.bound("Bound"),
            Column.time("Tolerance"));

    public static final List<Column> TRACE = List.of(
            Column.count("Iteration"),
            Column.text("Line"),
            Column.text("Machine"),
            Column.time("Start time"),
            Column.text("State"),
            Column.time("Gap"));

    /** With shared variables there is one line, and no diagnosis or bound. */
    public static final List<Column> SAME_VARIABLES_SOLUTION = SOLUTION.subList(1, 4);

    public static final List<Column> SAME_VARIABLES_PRODUCTS = PRODUCTS.subList(0, 4);
    public static final List<Column> SAME_VARIABLES_SUMMARY = SUMMARY.subList(0, 7);

    private SolveTables() {}

    static ResultTable solution(SolveResult result) {
        LineSchedule a = result.schedule().a();
        LineSchedule b = result.schedule().b();
        int onA = a.machines().size();
        int machines = result.sameVariables() ? onA : onA + b.machines().size();
        List<Row> rows = Lists.onDemand(
                result.hasSchedule() ? machines : 0, j -> j < onA ? machine("A", a, j) : machine("B", b, j - onA));
        return table("solution", SOLUTION, result.sameVariables() ? SAME_VARIABLES_SOLUTION : SOLUTION, rows);
    }

    static ResultTable products(SolveResult result) {
        Schedule schedule = result.schedule();
        Diagnosis diagnosis = result.diagnosis();
        List<Row> rows = Lists.onDemand(
                schedule.products().size(),
                i -> Row.of(
                        schedule.products().get(i),
                        Words.time(schedule.completion(i)),
                        schedule.a().deciding(i),
                        schedule.b().deciding(i),
                        schedule.gap(i),
                        diagnosis.conflict() == null ? null : diagnosis.inConflict(i)));
        return table("products", PRODUCTS, result.sameVariables() ? SAME_VARIABLES_PRODUCTS : PRODUCTS, rows);
    }

    static ResultTable summary(SolveResult result) {
        MaxPlus tolerance = result.diagnosis().tolerance();
        Row row = Row.of(
                Words.status(result.status()),
                result.iterations(),
                result.run().solution().isPlainCount(),
                result.startName(),
                result.reading().missingCells(),
                (long) result.reading().decimals(),
                result.message(),
                result.bound(),
                tolerance == null ? null : Words.time(tolerance));
        return table("summary", SUMMARY, result.sameVariables() ? SAME_VARIABLES_SUMMARY : SUMMARY, List.of(row));
    }

    private static Row machine(String name, LineSchedule line, int machine) {
        MaxPlus start = line.starts().getEntry(machine);
        return Row.of(name, line.machines().get(machine), Words.time(start), Words.state(start));
    }

    private static ResultTable table(String name, List<Column> all, List<Column> kept, List<Row> rows) {
        return new ResultTable(name, all, rows).keep(kept::contains);
    }
}
