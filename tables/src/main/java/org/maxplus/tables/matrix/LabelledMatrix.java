package org.maxplus.tables.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.Schema;

/** A matrix with labels, as a task gives it back: wide, or as a row for each finite entry. Both can be read again. */
public record LabelledMatrix(Labels rows, Labels columns, MaxPlusMatrix matrix, boolean asEntries) {
    /** A finite entry. */
    public record Entry(int row, int column, String from, String to, MaxPlus time) {}

    public static final Schema<Entry> ENTRIES = entries("matrix");

    private static final Column ROW = new Column("Row", Column.Type.TEXT);

    static Schema<Entry> entries(String name) {
        return Schema.<Entry>named(name)
                .text("From", Entry::from)
                .text("To", Entry::to)
                .duration("Time", Entry::time);
    }

    /** A wide table has a cell for each ε too, so it is held to the limit of a table that is read. */
    static void requireWritable(String what, Labels rows, Labels columns, ReadOptions options) {
        if ((long) rows.size() * columns.size() > TableBuilder.MAX_CELLS) {
            throw new InputException(what + " has " + rows.size() + " × " + columns.size() + " cells, and a table with"
                    + " a cell for each is limited to 400 million. For its finite entries alone, "
                    + options.advise(Advice.ENTRIES) + ".");
        }
    }

    /** The columns of the wide table. */
    public static List<Column> wideColumns(Labels columns) {
        return IntStream.range(-1, columns.size())
                .mapToObj(j -> j < 0 ? ROW : new Column(columns.get(j), Column.Type.DURATION))
                .toList();
    }

    Entry entry(int row, int column) {
        return new Entry(row, column, rows.get(row), columns.get(column), matrix.getEntry(row, column));
    }

    /** Row by row. */
    public List<Entry> finiteEntries() {
        int[][] finite = new int[rows.size()][];
        Arrays.setAll(finite, matrix::finiteColumns);
        return Lists.flattened(finite, this::entry);
    }

    ResultTable table() {
        if (asEntries) {
            return ENTRIES.table(finiteEntries());
        }
        return new ResultTable(ENTRIES.name(), wideColumns(columns), Lists.onDemand(rows.size(), this::wideRow));
    }

    private Row wideRow(int row) {
        Object[] cells = new Object[1 + columns.size()];
        cells[0] = rows.get(row);
        for (int column : matrix.finiteColumns(row)) {
            cells[1 + column] = matrix.getEntry(row, column).toBigDecimal();
        }
        return Row.of(cells);
    }
}
