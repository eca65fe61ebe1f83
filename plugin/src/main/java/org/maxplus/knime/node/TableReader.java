package org.maxplus.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.input.cells.CellSink;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;
import org.maxplus.tables.result.Lists;

/** Turns a KNIME table into the cells that a file would give. What they mean is decided in the tables module. */
final class TableReader {
    private TableReader() {}

    static <T> T read(BufferedDataTable table, ChosenColumns chosen, Progress progress, Execution.Meaning<T> meaning) {
        int[] columns = chosen.read().stream().mapToInt(Integer::intValue).toArray();
        Sheet sheet = new Sheet(chosen.port(), Medium.TYPED_TABLE, chosen.options().absent);
        sheet.startRow(0);
        chosen.read().forEach(column -> sheet.text(chosen.name(column)));
        // Null for the usual RowID, as a long table may have millions.
        List<@Nullable String> ids = new ArrayList<>();
        String task = "reading " + chosen.port();
        try (CloseableRowIterator rows =
                table.filter(TableFilter.materializeCols(columns)).iterator()) {
            while (rows.hasNext()) {
                Monitors.pass(progress, task, ids.size(), table.size());
                DataRow row = rows.next();
                String id = row.getKey().getString();
                ids.add(id.equals(usualId(ids.size())) ? null : id);
                sheet.startRow(ids.size());
                for (int column : columns) {
                    add(row.getCell(column), sheet);
                }
            }
        }
        List<String> rowIds = Lists.onDemand(ids.size(), i -> Objects.requireNonNullElse(ids.get(i), usualId(i)));
        return meaning.of(sheet.end(SheetNotes.NONE), chosen.options(), rowIds);
    }

    private static String usualId(int row) {
        return "Row" + row;
    }

    private static void add(DataCell value, CellSink cells) {
        if (value.isMissing()) {
            cells.blank();
        } else if (value instanceof BooleanValue flag) {
            cells.text(Boolean.toString(flag.getBooleanValue()));
        } else if (value instanceof LongValue whole) {
            cells.number(whole.getLongValue());
        } else if (value instanceof DoubleValue real) {
            cells.number(real.getDoubleValue());
        } else if (value instanceof DurationValue length) {
            cells.duration(length.getDuration());
        } else if (value instanceof ZonedDateTimeValue zoned) {
            cells.text(zoned.getZonedDateTime().toOffsetDateTime().toString());
        } else if (value instanceof LocalDateTimeValue moment) {
            cells.dateTime(moment.getLocalDateTime());
        } else if (value instanceof LocalDateValue day) {
            cells.dateTime(day.getLocalDate().atStartOfDay());
        } else if (value instanceof LocalTimeValue clock) {
            cells.timeOfDay(clock.getLocalTime());
        } else {
            cells.text(value.toString());
        }
    }
}
