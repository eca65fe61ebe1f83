package org.maxplus.tables.start;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.Schema;

/** The start vector, and Ã if it was asked for. */
public record StartResult(
        StartChoice start,
        Labels machines,
        MaxPlusVector x,
        @Nullable MaxPlusMatrix differences,
        Reading reading) implements Report {
    /** The column that names the rows of both tables. */
    public static final String MACHINE = "Machine";

    public static final Schema<MachineStart> START = Schema.<MachineStart>named("start")
            .text(MACHINE, MachineStart::machine)
            .time("Start time", MachineStart::start);

    /** Ã's table, before it has a column for each machine. */
    public static final Schema<String> DIFFERENCES =
            Schema.<String>named("differences").text(MACHINE, name -> name);

    record MachineStart(String machine, MaxPlus start) {}

    @Override
    public String message() {
        return "This is " + start.phrase() + ", for " + Messages.count(machines.size(), "machine") + ".";
    }

    @Override
    public List<ResultTable> tables() {
        ResultTable vector = startTable(machines, x);
        return differences == null ? List.of(vector) : List.of(vector, differenceTable(differences));
    }

    public static ResultTable startTable(Labels machines, MaxPlusVector x) {
        return START.table(machines.size(), j -> new MachineStart(machines.get(j), x.getEntry(j)));
    }

    /** The columns of Ã's table: the machine of the row, then one for each machine. */
    public static List<Column> differenceColumns(Labels machines) {
        return Lists.onDemand(
                machines.size() + 1,
                j -> j == 0
                        ? new Column(MACHINE, Column.Type.TEXT)
                        : new Column(machines.get(j - 1), Column.Type.DURATION));
    }

    private ResultTable differenceTable(MaxPlusMatrix matrix) {
        List<Row> rows = Lists.onDemand(machines.size(), i -> {
            Object[] cells = new Object[machines.size() + 1];
            Arrays.setAll(
                    cells,
                    j -> j == 0 ? machines.get(i) : matrix.getEntry(i, j - 1).toBigDecimal());
            return Row.of(cells);
        });
        return new ResultTable(DIFFERENCES.name(), differenceColumns(machines), rows);
    }
}
