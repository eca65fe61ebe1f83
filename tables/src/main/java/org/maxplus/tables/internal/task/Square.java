package org.maxplus.tables.internal.task;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Matching;
import org.maxplus.tables.input.Matching.Side;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;

/**
 * A table whose rows and columns are the same things, the nodes of a graph.
 *
 * @param columns for each node, the table's column
 */
public record Square(RawTable table, Labels nodes, int[] columns) {
    private static final int MOST_NAMED = 20;

    /** Matches the columns to the rows, by label where there are any. */
    public static Square of(RawTable table, Inputs inputs) {
        if (table.rowCount() != table.columnCount()) {
            throw new InputException(table.name() + " has " + Messages.count(table.rowCount(), "row") + " and "
                    + Messages.count(table.columnCount(), "column") + " of times, but it must be square, or a table"
                    + " of arcs with the headings From, To and Time."
                    + inputs.reading().warnings().stream()
                            .map(warning -> " " + warning)
                            .collect(Collectors.joining()));
        }
        Matching matching = Matching.of(
                new Side("the rows of " + table.name(), table.rows()),
                new Side("its columns", table.columns()),
                "label",
                table.options());
        matching.warnings().forEach(inputs::warn);
        return new Square(table, matching.labels(), matching.order());
    }

    /** Of parallel arcs it has the longest. */
    public MaxPlusMatrix matrix(Inputs inputs) {
        return inputs.matrix(table, IntStream.range(0, nodes.size()).toArray(), columns);
    }

    /** A cycle as "A → B → A". A long one is cut short. */
    public static String path(int[] cycle, Labels nodes) {
        String first =
                Arrays.stream(cycle).limit(MOST_NAMED).mapToObj(nodes::get).collect(Collectors.joining(" → "));
        String rest = cycle.length <= MOST_NAMED ? "" : " → (" + (cycle.length - MOST_NAMED) + " more)";
        return first + rest + " → " + nodes.get(cycle[0]);
    }
}
