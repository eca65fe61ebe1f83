package org.maxplus.tables.onesided;

import java.util.List;
import java.util.function.BiFunction;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.OneSidedSystem;
import org.maxplus.core.Status;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.internal.task.LineSchedule;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;

/** The latest start times that meet each set of deadlines. */
public record OneSidedResult(Labels products, Labels machines, List<Entry> entries, Reading reading) implements Report {
    public static final List<Column> SOLUTION = List.of(
            Column.text("Deadline set"), Column.text("Machine"), Column.time("Start time"), Column.text("State"));

    public static final List<Column> PRODUCTS = List.of(
            Column.text("Deadline set"),
            Column.text("Product"),
            Column.time("Deadline"),
            Column.time("Completion"),
            Column.time("Slack"),
            Column.flag("Met exactly"),
            Column.text("Deciding machines"));

    public static final List<Column> SUMMARY = List.of(
            Column.text("Deadline set"),
            Column.text("Status"),
            Column.flag("Unique"),
            Column.count("Unmet products"),
            Column.count("Missing cells"));

    /** The answer for one right-hand column. */
    public record Entry(
            String name, MaxPlusVector deadlines, OneSidedSystem system, MaxPlusVector slack, LineSchedule line) {
        public Status status() {
            return system.isSolved() ? Status.SOLVED : Status.NO_SOLUTION;
        }
    }

    /** Solved if every set of deadlines is met exactly. */
    public Status status() {
        return countSolved() == entries.size() ? Status.SOLVED : Status.NO_SOLUTION;
    }

    public boolean isUnique() {
        return entries.stream().allMatch(entry -> entry.system().isUnique());
    }

    @Override
    public String message() {
        if (status() == Status.SOLVED) {
            return "Solved: every product finishes exactly at its deadline, with these start times "
                    + (isUnique() ? "and no others." : "or with some earlier ones.");
        }
        String early = entries.size() == 1
                ? entries.get(0).system().unmetRows().length + " of the " + products.size() + " products"
                : "in " + (entries.size() - countSolved()) + " of the " + entries.size() + " sets some products";
        return "No exact solution: these are the latest start times that miss no deadline, but " + early
                + " cannot finish exactly on time.";
    }

    /** The solution, the products and the summary. */
    @Override
    public List<ResultTable> tables() {
        return List.of(
                new ResultTable("solution", SOLUTION, forEachSet(machines.size(), this::machine)),
                new ResultTable("products", PRODUCTS, forEachSet(products.size(), this::product)),
                new ResultTable(
                        "summary", SUMMARY, entries.stream().map(this::summary).toList()));
    }

    private long countSolved() {
        return entries.stream().filter(entry -> entry.system().isSolved()).count();
    }

    private List<Row> forEachSet(int rowsEach, BiFunction<Entry, Integer, Row> row) {
        return Lists.onDemand(
                Math.multiplyExact(rowsEach, entries.size()), i -> row.apply(entries.get(i / rowsEach), i % rowsEach));
    }

    private Row machine(Entry entry, int j) {
        MaxPlus start = entry.line().starts().getEntry(j);
        return Row.of(entry.name(), machines.get(j), Words.time(start), Words.state(start));
    }

    private Row product(Entry entry, int i) {
        MaxPlus slack = entry.slack().getEntry(i);
        return Row.of(
                entry.name(),
                products.get(i),
                Words.time(entry.deadlines().getEntry(i)),
                Words.time(entry.line().completions().getEntry(i)),
                Words.time(slack),
                slack.equals(MaxPlus.UNIT),
                entry.line().deciding(i));
    }

    private Row summary(Entry entry) {
        return Row.of(
                entry.name(),
                Words.status(entry.status()),
                entry.system().isUnique(),
                (long) entry.system().unmetRows().length,
                reading.missingCells());
    }
}
