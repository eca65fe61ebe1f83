package org.maxplus.knime.node;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.input.CellParser;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.TableBuilder;

/** Hands a KNIME table's cells to a {@link TableBuilder}, in one pass. */
final class TableReader {
    /** The RowIDs that KNIME makes up, also after Concatenate, Joiner and loops. They name nothing. */
    private static final Pattern GENERATED_ID = Pattern.compile("Row\\d+([_#].*)?");
    /** Text such as "12,5" or "5 min" is a badly written number rather than a name. */
    private static final Pattern BEGINS_LIKE_NUMBER = Pattern.compile("[\\s\\h]*[-+−–]?[.,]?\\d");

    private final CellParser parser = new CellParser();
    private final ChosenColumns chosen;
    private final MissingCells missing;

    TableReader(ChosenColumns chosen, MissingCells missing) {
        this.chosen = chosen;
        this.missing = missing;
    }

    RawTable read(BufferedDataTable table, Progress progress) {
        try (RowCursor cursor = table.cursor()) {
            RowRead row = cursor.canForward() ? cursor.forward() : null;
            ChosenColumns columns = row == null ? chosen : withLabelsFoundIn(row);
            int[] numbers =
                    columns.numbers().stream().mapToInt(Integer::intValue).toArray();
            TableBuilder builder = new TableBuilder(columns.port(), columns.names(), missing);
            builder.expectRows(table.size());
            String task = "reading " + columns.port();
            for (long done = 0; row != null; done++) {
                Monitors.pass(progress, task, done, table.size());
                builder.startRow(label(row, done, columns.label()));
                for (int column : numbers) {
                    add(row, column, builder);
                }
                row = cursor.canForward() ? cursor.forward() : null;
            }
            return builder.build();
        }
    }

    /** Automatic labels come from the first column that has a name in the first row. */
    private ChosenColumns withLabelsFoundIn(RowRead first) {
        if (chosen.label() == ChosenColumns.AUTOMATIC) {
            for (int column : chosen.numbers()) {
                if (!first.isMissing(column)
                        && first.getValue(column) instanceof StringValue text
                        && isName(text.getStringValue())) {
                    return chosen.labelledBy(column);
                }
            }
        }
        return chosen;
    }

    private boolean isName(String text) {
        return parser.parse(text) == CellParser.Kind.TEXT
                && !BEGINS_LIKE_NUMBER.matcher(text).lookingAt();
    }

    private @Nullable String label(RowRead row, long index, int column) {
        if (column < 0) {
            String id = row.getRowKey().getString();
            return column == ChosenColumns.AUTOMATIC && GENERATED_ID.matcher(id).matches() ? null : id;
        }
        if (row.isMissing(column)) {
            return null;
        }
        String label = row.getAsDataCell(column).toString();
        if (chosen.label() == ChosenColumns.AUTOMATIC) {
            requireNoNumber(label, index, column);
        }
        return label;
    }

    /** A machine's column with a typo in its first row must not pass for the labels. */
    private void requireNoNumber(String label, long index, int column) {
        CellParser.Kind kind = parser.parse(label);
        if (kind == CellParser.Kind.NUMBER || kind == CellParser.Kind.EPSILON || kind == CellParser.Kind.TOO_LARGE) {
            throw new InputException(chosen.port() + ", column " + Messages.quote(chosen.name(column))
                    + " has text in row 1 but the number " + Messages.quote(label) + " in row " + (index + 1)
                    + ". Correct the text, or choose this column as the row labels.");
        }
    }

    private static void add(RowRead row, int column, TableBuilder builder) {
        if (row.isMissing(column)) {
            builder.addMissing();
            return;
        }
        DataValue value = row.getValue(column);
        if (value instanceof BooleanValue) {
            throw builder.refusal("true or false is not a number.");
        } else if (value instanceof LongValue whole) {
            builder.addLong(whole.getLongValue());
        } else if (value instanceof DoubleValue real) {
            builder.addDouble(real.getDoubleValue());
        } else if (value instanceof StringValue text) {
            builder.addText(text.getStringValue());
        } else {
            throw builder.refusal("this kind of cell holds no number.");
        }
    }
}
