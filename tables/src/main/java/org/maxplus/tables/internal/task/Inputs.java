package org.maxplus.tables.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Start;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Matching;
import org.maxplus.tables.input.Matching.Side;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.NumberTable;
import org.maxplus.tables.input.Precision;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.Table;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.TimeScale;
import org.maxplus.tables.start.StartChoice;
import org.maxplus.tables.start.StartChoice.StartKind;

/** Turns the tables of one task into matrices and vectors, in the order of A's rows and columns. */
public final class Inputs {
    public record NamedVector(String name, MaxPlusVector values) {}

    private final List<RawTable> raw;
    private final List<String> warnings = new ArrayList<>();
    private final Precision.Aligned aligned;
    private final RawTable a;
    private final TimeScale times;
    /** For a plan, whose lines need not make the same products. */
    private @Nullable Matching products;

    /** Tables that are null are left out. */
    public Inputs(OptionalInt decimals, RawTable a, @Nullable RawTable... others) {
        this(
                decimals,
                Stream.concat(Stream.of(a), Arrays.stream(others).filter(Objects::nonNull))
                        .toList(),
                Timeline.NONE);
        for (RawTable table : raw) {
            table.limits()
                    .ifPresent(limits -> limits.headings().stream()
                            .skip(1)
                            .forEach(heading -> warn(table.name() + ": the column " + Messages.quote(heading)
                                    + " was left out: it is no machine, but a"
                                    + " limit for a plan. To read it as a machine, "
                                    + table.options().advise(Advice.KEEP) + ".")));
        }
    }

    private Inputs(OptionalInt decimals, List<RawTable> tables, Timeline timeline) {
        raw = tables;
        a = raw.get(0);
        aligned = Precision.align(raw, decimals);
        times = timeline.scale(aligned.unitSeconds());
        raw.forEach(table -> warnings.addAll(table.warnings()));
        warnings.addAll(aligned.warnings());
    }

    /**
     * The tables of a plan. Each limit is a table of one column.
     *
     * @param points the limits that are points in time, such as due dates
     * @param lengths those that are lengths of time
     */
    public static Inputs forPlan(
            OptionalInt decimals,
            RawTable a,
            RawTable b,
            @Nullable RawTable startAt,
            List<RawTable> points,
            List<RawTable> lengths) {
        List<RawTable> starts = startAt == null ? List.of() : List.of(startAt);
        Timeline timeline = Timeline.of(startAt, points, lengths);
        Inputs inputs = new Inputs(
                decimals,
                Stream.of(List.of(a, b), starts, points, lengths)
                        .flatMap(List::stream)
                        .toList(),
                timeline);
        inputs.products = Matching.union(new Side(a.name(), a.rows()), new Side(b.name(), b.rows()), b.options());
        inputs.warnings.addAll(inputs.products.warnings());
        inputs.warnings.addAll(timeline.warnings());
        return inputs;
    }

    /** The products of a plan: those of A, and then those that only B has. */
    public Labels products() {
        return Objects.requireNonNull(products).labels();
    }

    /** For each row of A or of B, its index among the {@link #products}. */
    public int[] productsOf(RawTable line) {
        int[] order = Objects.requireNonNull(products).order();
        int[] indices = new int[line.rowCount()];
        for (int product = 0; product < order.length; product++) {
            int row = line == a ? product : order[product];
            if (row >= 0 && row < indices.length) {
                indices[row] = product;
            }
        }
        return indices;
    }

    /** A table of one column, in its own order. */
    public MaxPlusVector column(RawTable table) {
        NumberTable numbers = numbers(table);
        return MaxPlusVector.ofUnits(
                IntStream.range(0, table.rowCount())
                        .mapToLong(i -> numbers.get(i, 0))
                        .toArray(),
                aligned.decimals());
    }

    public Reading reading() {
        return new Reading(
                List.copyOf(aligned.tables().subList(0, products == null ? raw.size() : 2)),
                aligned.decimals(),
                warnings.stream().distinct().toList(),
                times);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public MaxPlusMatrix matrixA() {
        int count = products == null ? a.rowCount() : products.order().length;
        int[] rows =
                IntStream.range(0, count).map(i -> i < a.rowCount() ? i : -1).toArray();
        return numbers(a).take(rows, null, aligned.decimals());
    }

    /** Some rows and columns of a table: see {@link NumberTable#take}. */
    public MaxPlusMatrix matrix(RawTable table, int[] rows, int @Nullable [] columns) {
        return numbers(table).take(rows, columns, aligned.decimals());
    }

    /** Tells the user that a task has no use for the tokens of arcs. */
    public void ignoreTokens() {
        raw.stream()
                .filter(table -> table.tokens().isPresent())
                .forEach(table -> warn(table.name() + ": the tokens were left out, and only the arcs' times count."));
    }

    /** B, with its own machines. */
    public MaxPlusMatrix matrixB(RawTable b) {
        int[] rows = products == null ? order(a.rows(), b.rows(), b, "row") : products.order();
        return numbers(b).take(rows, null, aligned.decimals());
    }

    /** B, with the machines of A. */
    public MaxPlusMatrix matrixOnSameMachines(RawTable b) {
        int[] rows = order(a.rows(), b.rows(), b, "row");
        return numbers(b).take(rows, order(a.columns(), b.columns(), b, "column"), aligned.decimals());
    }

    /** Start vectors: one a column, or a single row. */
    public List<NamedVector> starts(RawTable table) {
        if (table.isResult()) {
            int[] rows = new ResultRows(a, table, this::warn).ofMachines(true);
            return IntStream.range(0, table.columnCount())
                    .mapToObj(column -> startFromResult(table, rows, column))
                    .toList();
        }
        requireFinite(table, "A start vector needs a number for every machine.");
        return vectors(table, a.columns(), "machine", false);
    }

    /** A result has no start for a machine that is off or free, but a first guess needs one. */
    private NamedVector startFromResult(RawTable result, int[] rows, int column) {
        NumberTable numbers = numbers(result);
        long[] units = Arrays.stream(rows)
                .mapToLong(row -> row < 0 ? NumberTable.EPSILON : numbers.get(row, column))
                .toArray();
        String name = result.columns().get(column);
        long earliest = Arrays.stream(units)
                .filter(start -> start != NumberTable.EPSILON)
                .min()
                .orElseThrow(() -> new InputException(result.name() + ": " + Messages.quote(name)
                        + " has no time for any machine of " + a.name()
                        + ", as after a task that found no solution, so it is no start."));
        if (Arrays.stream(units).anyMatch(start -> start == NumberTable.EPSILON)) {
            warn(result.name() + ": the machines without a start time begin with the earliest of the others.");
        }
        Arrays.setAll(units, j -> Math.max(units[j], earliest));
        return new NamedVector(name, MaxPlusVector.ofUnits(units, aligned.decimals()));
    }

    public Start start(StartChoice choice) {
        RawTable given = choice.given();
        if (given != null && given.isResult()) {
            if (given.columnCount() > 1) {
                warn(given.name() + " holds " + given.columnCount() + " starts, and the first, "
                        + Messages.quote(given.columns().get(0)) + ", was taken. For another, "
                        + given.options().advise(Advice.FILTER) + ".");
            }
            int[] rows = new ResultRows(a, given, this::warn).ofMachines(true);
            return Start.of(startFromResult(given, rows, 0).values());
        }
        if (given != null) {
            requireOneVector(given, a.columns(), "a start vector");
            return Start.of(starts(given).get(0).values());
        }
        return switch (choice.kind()) {
            case AUTOMATIC, THEOREM -> Start.theorem();
            case OPTIMAL -> Start.optimal();
            case ZERO -> Start.zero();
            case RANDOM -> Start.random(choice.seed());
        };
    }

    /** Refuses an ε in A if the start is computed from a finite matrix. */
    public void requireSuitable(StartChoice choice, String advice) {
        if (choice.given() == null && choice.kind() != StartKind.ZERO && choice.kind() != StartKind.RANDOM) {
            requireFinite(
                    a,
                    "A table with ε does not have " + choice.phrase() + advice + " Choose the zero or a random start.");
        }
    }

    /** Vectors with an entry for each product: one a column, or a single row. */
    public List<NamedVector> byProduct(RawTable table) {
        return vectors(table, a.rows(), "row", false);
    }

    /** The same, with +∞ for a missing cell: a product without a deadline. */
    public List<NamedVector> deadlines(RawTable table) {
        return vectors(table, a.rows(), "row", true);
    }

    /** The constant term of one side, which is all ε if it is not given. */
    public MaxPlusVector constants(@Nullable RawTable table) {
        if (table == null) {
            long[] none = new long[a.rowCount()];
            Arrays.fill(none, NumberTable.EPSILON);
            return MaxPlusVector.ofUnits(none, 0);
        }
        requireOneVector(table, a.rows(), "a vector of constants");
        return byProduct(table).get(0).values();
    }

    public boolean isFinite(RawTable table) {
        return numbers(table).firstEpsilon().isEmpty();
    }

    public void requireFinite(RawTable table, String why) {
        numbers(table).firstEpsilon().ifPresent(place -> {
            throw new InputException(place + ": this cell is missing or ε. " + why);
        });
    }

    /** Runs the work, and blames the largest entries if its numbers outgrow exact arithmetic. */
    public <T> T exactly(Supplier<T> work) {
        try {
            return work.get();
        } catch (ArithmeticException e) {
            String largest =
                    aligned.tables().stream().map(NumberTable::largestCell).collect(Collectors.joining("; "));
            throw new InputException("The entries are too large for a system of this size: " + e.getMessage()
                    + ". The largest are at " + largest + ". Write -inf for a time that stands for \"not used\", or"
                    + " round to fewer decimal places.");
        }
    }

    private static boolean isRowVector(RawTable table, Labels reference) {
        return !table.isResult() && table.rowCount() == 1 && table.columnCount() > 1 && reference.size() > 1;
    }

    private static void requireOneVector(RawTable table, Labels reference, String what) {
        if (table.columnCount() > 1 && !isRowVector(table, reference)) {
            throw new InputException(table.name() + " has " + Messages.count(table.rowCount(), "row") + " and "
                    + table.columnCount() + " columns, but " + what + " is a single row or column of "
                    + Messages.count(reference.size(), "number") + ".");
        }
    }

    private List<NamedVector> vectors(RawTable table, Labels reference, String what, boolean missingIsTop) {
        NumberTable numbers = numbers(table);
        boolean asRow = isRowVector(table, reference);
        Labels names = asRow ? table.rows() : table.columns();
        int[] order = table.isResult()
                ? new ResultRows(a, table, this::warn).ofProducts()
                : order(reference, asRow ? table.columns() : table.rows(), table, what);
        List<NamedVector> vectors = new ArrayList<>();
        for (int v = 0; v < names.size(); v++) {
            long[] units = new long[order.length];
            for (int i = 0; i < units.length; i++) {
                units[i] = order[i] < 0
                        ? NumberTable.EPSILON
                        : asRow ? numbers.get(v, order[i]) : numbers.get(order[i], v);
            }
            MaxPlusVector vector = MaxPlusVector.ofUnits(units, aligned.decimals());
            for (int i = 0; i < units.length && missingIsTop; i++) {
                if (order[i] < 0 || (asRow ? numbers.wasMissing(v, order[i]) : numbers.wasMissing(order[i], v))) {
                    vector.setEntry(i, MaxPlus.INFINITY);
                }
            }
            vectors.add(new NamedVector(names.get(v), vector));
        }
        return vectors;
    }

    private int[] order(Labels inA, Labels inOther, Table other, String what) {
        Matching matching =
                Matching.of(new Side(a.name(), inA), new Side(other.name(), inOther), what, other.options());
        warnings.addAll(matching.warnings());
        return matching.order();
    }

    public NumberTable numbers(RawTable table) {
        return aligned.tables().get(raw.indexOf(table));
    }
}
