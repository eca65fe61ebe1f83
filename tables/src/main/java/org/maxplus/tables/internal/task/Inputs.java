package org.maxplus.tables.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Start;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Matching;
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

    private final List<RawTable> raw = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Precision.Aligned aligned;
    private final RawTable a;

    /** Tables that are null are left out. */
    public Inputs(OptionalInt decimals, RawTable a, @Nullable RawTable... others) {
        this.a = a;
        raw.add(a);
        for (RawTable other : others) {
            if (other != null) {
                raw.add(other);
            }
        }
        aligned = Precision.align(raw, decimals);
        raw.forEach(table -> warnings.addAll(table.warnings()));
        warnings.addAll(aligned.warnings());
    }

    public Reading reading() {
        return new Reading(
                List.copyOf(aligned.tables()),
                aligned.decimals(),
                warnings.stream().distinct().toList(),
                TimeScale.PLAIN);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public MaxPlusMatrix matrixA() {
        return MaxPlusMatrix.ofUnits(
                takeRows(a, IntStream.range(0, a.rowCount()).toArray()), aligned.decimals());
    }

    /** B, with its own machines. */
    public MaxPlusMatrix matrixB(RawTable b) {
        return MaxPlusMatrix.ofUnits(takeRows(b, order(a.rows(), b.rows(), b, "row")), aligned.decimals());
    }

    /** B, with the machines of A. */
    public MaxPlusMatrix matrixOnSameMachines(RawTable b) {
        long[][] rows = takeRows(b, order(a.rows(), b.rows(), b, "row"));
        Matching machines = Matching.of(a.columns(), a.name(), b.columns(), b.name(), "column");
        warnings.addAll(machines.warnings());
        if (a.columns().given()
                && b.columns().given()
                && !machines.byLabel()
                && machines.warnings().isEmpty()) {
            warn("The columns of " + a.name() + " and " + b.name()
                    + " were matched by position, because they have no label in common.");
        }
        for (long[] row : rows) {
            long[] written = row.clone();
            Arrays.setAll(row, j -> written[machines.order()[j]]);
        }
        return MaxPlusMatrix.ofUnits(rows, aligned.decimals());
    }

    /** Start vectors: one a column, or a single row. */
    public List<NamedVector> starts(RawTable table) {
        requireFinite(table, "A start vector needs a number for every machine.");
        return vectors(table, a.columns(), "machine");
    }

    public Start start(StartChoice choice) {
        RawTable given = choice.given();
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
        return vectors(table, a.rows(), "row");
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

    private static boolean isRowVector(Table table, Labels reference) {
        return table.rowCount() == 1 && table.columnCount() > 1 && reference.size() > 1;
    }

    private static void requireOneVector(Table table, Labels reference, String what) {
        if (table.columnCount() > 1 && !isRowVector(table, reference)) {
            throw new InputException(table.name() + " has " + Messages.count(table.rowCount(), "row") + " and "
                    + table.columnCount() + " columns, but " + what + " is a single row or column of "
                    + Messages.count(reference.size(), "number") + ".");
        }
    }

    private List<NamedVector> vectors(RawTable table, Labels reference, String what) {
        NumberTable numbers = numbers(table);
        boolean asRow = isRowVector(table, reference);
        Labels names = asRow ? table.rows() : table.columns();
        int[] order = order(reference, asRow ? table.columns() : table.rows(), table, what);
        List<NamedVector> vectors = new ArrayList<>();
        for (int v = 0; v < names.size(); v++) {
            long[] units = new long[order.length];
            for (int i = 0; i < units.length; i++) {
                units[i] = asRow ? numbers.get(v, order[i]) : numbers.get(order[i], v);
            }
            vectors.add(new NamedVector(names.get(v), MaxPlusVector.ofUnits(units, aligned.decimals())));
        }
        return vectors;
    }

    private int[] order(Labels inA, Labels inOther, Table other, String what) {
        Matching matching = Matching.of(inA, a.name(), inOther, other.name(), what);
        warnings.addAll(matching.warnings());
        return matching.order();
    }

    private long[][] takeRows(RawTable table, int[] order) {
        return Arrays.stream(order).mapToObj(numbers(table)::takeRow).toArray(long[][]::new);
    }

    private NumberTable numbers(RawTable table) {
        return aligned.tables().get(raw.indexOf(table));
    }
}
