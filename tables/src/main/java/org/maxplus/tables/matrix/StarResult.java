package org.maxplus.tables.matrix;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.Status;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.internal.task.Square;
import org.maxplus.tables.matrix.LabelledMatrix.Entry;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Schema;

/**
 * The longest paths between all nodes, or else a cycle that makes them endless.
 *
 * @param star null if it diverges
 * @param cycle the arcs of a positive cycle, or none
 */
public record StarResult(
        Labels nodes, @Nullable LabelledMatrix star, boolean asEntries, List<Entry> cycle, Reading reading)
        implements Report {
    public static final Schema<Entry> CYCLE = LabelledMatrix.entries("cycle");

    @Override
    public Status status() {
        return star == null ? Status.NO_SOLUTION : Status.SOLVED;
    }

    @Override
    public String message() {
        if (star != null) {
            return "Each entry is the length of the longest path from its row to its column.";
        }
        BigDecimal length =
                cycle.stream().map(arc -> arc.time().toBigDecimal()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return "The star diverges: the cycle "
                + Square.path(cycle.stream().mapToInt(Entry::row).toArray(), nodes) + " has the positive length "
                + reading.times().words(length.stripTrailingZeros()) + ", so every turn round it makes a path longer.";
    }

    @Override
    public List<ResultTable> tables() {
        ResultTable none = asEntries
                ? LabelledMatrix.ENTRIES.table(List.of())
                : new ResultTable(LabelledMatrix.ENTRIES.name(), LabelledMatrix.wideColumns(nodes), List.of());
        return List.of(star == null ? none : star.table(), CYCLE.table(cycle));
    }
}
