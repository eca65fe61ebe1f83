package org.maxplus.tables.plan;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.Token;
import org.maxplus.tables.input.clues.Limit;
import org.maxplus.tables.internal.task.Inputs;

/** The limits that the cells of all tables give. One may be given twice, but must then be the same. */
final class GivenLimits {
    /** A limit and the cell that gave it. */
    private record Given(MaxPlus value, Records table, int row, int column) {
        String place() {
            return table.place(row, column);
        }

        String text() {
            return table.text(row, column);
        }
    }

    private final Map<Limit, Map<Integer, Given>> given = new EnumMap<>(Limit.class);
    private final Inputs inputs;

    GivenLimits(Inputs inputs) {
        this.inputs = inputs;
        Stream.of(Limit.values()).forEach(limit -> given.put(limit, new TreeMap<>()));
    }

    /** Adds a table whose rows are about these products or machines. */
    void add(LimitTable table, int[] subjects, Shop shop) {
        IntFunction<String> names = table.isOfProducts() ? shop::productPhrase : shop::machinePhrase;
        table.records.warnings().forEach(inputs::warn);
        for (LimitTable.LimitColumn column : table.columns) {
            MaxPlusVector values = inputs.column(column.numbers());
            if (column.limit() == Limit.DUE && isWholeDays(column.numbers())) {
                inputs.warn(table.records.name()
                        + ": the due dates have no time of day, so each means 00:00, when its day begins.");
            }
            for (int row = 0; row < subjects.length; row++) {
                Given cell = new Given(values.getEntry(row), table.records, row, column.index());
                if (!cell.value.isFinite()) {
                    continue;
                }
                if (column.limit() != Limit.TOLERANCE) {
                    put(column.limit(), subjects[row], cell, names);
                    continue;
                }
                requireTolerance(cell.value, cell.place());
                put(Limit.MAX_GAP, subjects[row], cell, names);
                put(
                        Limit.MIN_GAP,
                        subjects[row],
                        new Given(cell.value.conjugate(), cell.table, row, cell.column),
                        names);
            }
        }
    }

    private static boolean isWholeDays(RawTable column) {
        List<Token> dates = column.written().stream()
                .filter(token -> token.kind() == CellKind.DATE)
                .toList();
        return !dates.isEmpty() && dates.stream().noneMatch(date -> date.text().contains(":"));
    }

    static void requireTolerance(MaxPlus tolerance, String place) {
        if (tolerance.compareTo(MaxPlus.UNIT) < 0) {
            throw new InputException(place + ": a tolerance is the longest wait, so it cannot be negative.");
        }
    }

    /** Refuses a lower limit above its upper one. */
    void requireOrder(Limit lower, Limit upper, IntFunction<String> names) {
        of(lower).forEach((subject, least) -> {
            Given most = of(upper).get(subject);
            if (most != null && least.value.compareTo(most.value) > 0) {
                throw new InputException(least.place() + ": the " + words(lower) + " of " + names.apply(subject) + ", "
                        + least.text() + ", is " + (lower == Limit.EARLIEST ? "after" : "above") + " its "
                        + words(upper) + ", " + most.text() + ".");
            }
        });
    }

    boolean hasWindow(int product) {
        return of(Limit.MIN_GAP).containsKey(product) || of(Limit.MAX_GAP).containsKey(product);
    }

    /** One limit of every product or machine. */
    MaxPlusVector vector(Limit limit, int size, IntFunction<MaxPlus> ifNotGiven) {
        return PlanLimits.vector(size, i -> {
            Given cell = of(limit).get(i);
            return cell == null ? ifNotGiven.apply(i) : cell.value;
        });
    }

    private void put(Limit limit, int subject, Given cell, IntFunction<String> names) {
        Given earlier = of(limit).putIfAbsent(subject, cell);
        if (earlier != null && !earlier.value.equals(cell.value)) {
            throw new InputException(
                    cell.place() + ": " + cell.text() + " contradicts " + earlier.text() + " at " + earlier.place()
                            + ". Both set the " + words(limit) + " of " + names.apply(subject) + ": keep one.");
        }
    }

    private Map<Integer, Given> of(Limit limit) {
        return Objects.requireNonNull(given.get(limit));
    }

    private static String words(Limit limit) {
        return switch (limit) {
            case DUE -> "due date";
            case TOLERANCE -> "tolerance";
            case MIN_GAP -> "min gap";
            case MAX_GAP -> "max gap";
            case EARLIEST -> "earliest start";
            case LATEST -> "latest start";
        };
    }
}
