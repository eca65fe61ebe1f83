package org.maxplus.tables.start;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.IterationBound;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.internal.task.Words;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;

/** The {@code start} command and the Initial Vector node. */
public final class StartTask {
    public static final List<Column> START = List.of(Column.text("Machine"), Column.time("Start time"));

    /** The start vector, and Ã if it was asked for. */
    public record Result(
            String message,
            Labels machines,
            String start,
            MaxPlusVector x,
            @Nullable MaxPlusMatrix differences,
            Reading reading)
            implements Report {
        @Override
        public List<ResultTable> tables() {
            ResultTable vector = startTable(machines, x);
            return differences == null ? List.of(vector) : List.of(vector, differenceTable(machines, differences));
        }
    }

    private StartTask() {}

    public static Result run(
            RawTable a, StartChoice choice, boolean withDifferences, OptionalInt decimals, Monitor monitor) {
        Inputs inputs = new Inputs(decimals, a, choice.given());
        StartChoice start = choice.ifAutomatic(StartChoice.Kind.THEOREM);
        start.requireSuitable(inputs, a, ". Choose the zero or a random start.");
        if (withDifferences) {
            inputs.requireFinite(a, "Ã needs a number in every cell.");
        }
        MaxPlusMatrix matrix = inputs.matrixA();
        MaxPlusVector x = start.toStart(inputs).vectorFor(matrix, monitor);
        return new Result(
                "This is " + start.phrase() + ", for " + Messages.count(a.columnCount(), "machine") + ".",
                a.columns(),
                start.name(),
                x,
                withDifferences ? IterationBound.differenceMatrix(matrix, monitor) : null,
                inputs.reading());
    }

    /** The columns of Ã's table: the machine of the row, then one for each machine. */
    public static List<Column> differenceColumns(Labels machines) {
        List<Column> columns = new ArrayList<>(List.of(START.get(0)));
        columns.addAll(Lists.onDemand(machines.size(), j -> Column.time(machines.get(j))));
        return columns;
    }

    public static ResultTable startTable(Labels machines, MaxPlusVector x) {
        return new ResultTable(
                "start",
                START,
                Lists.onDemand(machines.size(), j -> Row.of(machines.get(j), Words.time(x.getEntry(j)))));
    }

    private static ResultTable differenceTable(Labels machines, MaxPlusMatrix differences) {
        List<Row> rows = Lists.onDemand(machines.size(), i -> {
            Object[] cells = new Object[machines.size() + 1];
            cells[0] = machines.get(i);
            for (int j = 0; j < machines.size(); j++) {
                cells[j + 1] = differences.getEntry(i, j).toBigDecimal();
            }
            return Row.of(cells);
        });
        return new ResultTable("differences", differenceColumns(machines), rows);
    }
}
