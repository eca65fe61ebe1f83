package org.maxplus.knime.node;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.util.UniqueNameGenerator;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;

/** Writes a result's rows to a KNIME table. RowIDs are generated, since labels can repeat. */
final class TableWriter implements Consumer<Row> {
    private final List<Column> columns;
    private final TimeScale times;
    private final TimeCells timeCells;
    private final BufferedDataContainer container;
    private final Consumer<String> warnings;
    private long rows;
    private boolean warned;

    TableWriter(
            List<Column> columns,
            TimeScale times,
            TimeCells timeCells,
            ExecutionContext context,
            Consumer<String> warnings) {
        this.timeCells = timeCells;
        this.times = times;
        this.columns = List.copyOf(columns);
        this.container = context.createDataContainer(spec(columns, timeCells));
        this.warnings = warnings;
    }

    static DataTableSpec spec(List<Column> columns, TimeCells timeCells) {
        // Ã's columns are named by the user, who may have a machine called "Machine".
        UniqueNameGenerator names = new UniqueNameGenerator(Set.of());
        return new DataTableSpec(columns.stream()
                .map(column -> names.newColumn(column.name(), type(column, timeCells)))
                .toArray(DataColumnSpec[]::new));
    }

    @Override
    public void accept(Row row) {
        DataCell[] cells = new DataCell[columns.size()];
        Arrays.setAll(cells, j -> cell(row.get(j), columns.get(j)));
        container.addRowToTable(new DefaultRow(RowKey.createRowKey(rows), cells));
        rows++;
    }

    BufferedDataTable finish() {
        container.close();
        return container.getTable();
    }

    private static DataType type(Column column, TimeCells timeCells) {
        return switch (column.type()) {
            case TEXT -> StringCell.TYPE;
            case TIME, DURATION -> timeCells.type(column);
            case MEAN, NUMBER -> DoubleCell.TYPE;
            case COUNT, BOUND -> LongCell.TYPE;
            case FLAG -> BooleanCell.TYPE;
        };
    }

    private DataCell cell(@Nullable Object value, Column column) {
        if (value == null) {
            return DataType.getMissingCell();
        }
        return switch (column.type()) {
            case TEXT -> new StringCell((String) value);
            case TIME, DURATION -> time((BigDecimal) value, column);
            case NUMBER -> number((BigDecimal) value, column);
            case MEAN -> new DoubleCell((Double) value);
            case COUNT -> new LongCell((Long) value);
            case BOUND -> bound((BigInteger) value, column);
            case FLAG -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
        };
    }

    private DataCell time(BigDecimal value, Column column) {
        if (timeCells == TimeCells.NUMBERS) {
            return number(times.seconds(value), column);
        }
        if (!times.hasUnit() && value.signum() != 0) {
            throw new InputException(
                    "The inputs have columns of durations, but their times are plain numbers. Set \"Unit of plain numbers\".");
        }
        if (timeCells == TimeCells.DATES && column.type() == Column.Type.TIME) {
            return LocalDateTimeCellFactory.create(held(times.toDateTime(value), value, column));
        }
        return DurationCellFactory.create(held(times.toDuration(value), value, column));
    }

    private <T> T held(@Nullable T time, BigDecimal value, Column column) {
        if (time == null) {
            throw new InputException(
                    place(column) + " is " + times.seconds(value).toPlainString()
                            + " seconds, which is finer or farther than KNIME's times go. Round to at most 9 decimal places, or use smaller entries.");
        }
        return time;
    }

    private DataCell number(BigDecimal value, Column column) {
        double nearest = value.doubleValue();
        // Every decimal of 15 digits has a double of its own.
        if (value.precision() > 15
                && new BigDecimal(nearest)
                                .setScale(value.scale(), RoundingMode.HALF_EVEN)
                                .compareTo(value)
                        != 0) {
            throw new InputException(place(column) + " is " + value.toPlainString()
                    + ", which a Double cannot hold exactly." + " Set fewer decimal places, or use smaller entries.");
        }
        return new DoubleCell(nearest);
    }

    private DataCell bound(BigInteger value, Column column) {
        if (value.bitLength() < Long.SIZE) {
            return new LongCell(value.longValueExact());
        }
        if (!warned) {
            warned = true;
            warnings.accept(place(column) + " is " + value + ". Bounds too large for a Long are left missing.");
        }
        return DataType.getMissingCell();
    }

    private String place(Column column) {
        return "Row " + (rows + 1) + " of the output column " + Messages.quote(column.name());
    }
}
