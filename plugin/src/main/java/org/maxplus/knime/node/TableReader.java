package org.maxplus.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;
import org.maxplus.tables.input.layout.TableLayout;

/** Hands a KNIME table's cells to {@link TableLayout}, which decides what they mean. */
final class TableReader {
    private final ChosenColumns chosen;
    private final ReadOptions options = new ReadOptions();

    TableReader(ChosenColumns chosen, MissingCells missing) {
        this.chosen = chosen;
        options.dialog = true;
        options.missing = missing;
        options.labelColumn = chosen.label() >= 0 ? chosen.name(chosen.label()) : null;
        options.labels = chosen.label() == ChosenColumns.ROW_ID ? Boolean.FALSE : null;
    }

    RawTable read(BufferedDataTable table, Progress progress) {
        int[] columns = IntStream.range(0, chosen.spec().getNumColumns())
                .filter(column -> column == chosen.label() || chosen.numbers().contains(column))
                .toArray();
        Sheet sheet = new Sheet(chosen.port(), Medium.TYPED_TABLE, List.of());
        sheet.startRow(0);
        IntStream.of(columns).forEach(column -> sheet.text(chosen.name(column)));
        List<String> rowIds = new ArrayList<>();
        String task = "reading " + chosen.port();
        try (RowCursor cursor = table.cursor()) {
            while (cursor.canForward()) {
                Monitors.pass(progress, task, rowIds.size(), table.size());
                RowRead row = cursor.forward();
                rowIds.add(row.getRowKey().getString());
                sheet.startRow(rowIds.size());
                for (int column : columns) {
                    add(row, column, sheet);
                }
            }
        }
        return TableLayout.table(sheet.end(SheetNotes.NONE), TableLayout.Use.LINE_A, options, rowIds);
    }

    private static void add(RowRead row, int column, Sheet sheet) {
        DataValue value = row.isMissing(column) ? null : row.getValue(column);
        if (value == null) {
            sheet.blank();
        } else if (value instanceof BooleanValue) {
            sheet.error("true or false is not a number.");
        } else if (value instanceof LongValue whole) {
            sheet.number(whole.getLongValue());
        } else if (value instanceof DoubleValue real) {
            sheet.number(real.getDoubleValue());
        } else {
            sheet.text(row.getAsDataCell(column).toString());
        }
    }
}
