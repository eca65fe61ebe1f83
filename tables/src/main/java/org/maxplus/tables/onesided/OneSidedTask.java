package org.maxplus.tables.onesided;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.OneSidedSystem;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.internal.task.Inputs.NamedVector;
import org.maxplus.tables.onesided.OneSidedResult.DeadlineSet;
import org.maxplus.tables.result.LineSchedule;

/** The {@code one-sided} command and the One-Sided System node. */
public final class OneSidedTask {
    private OneSidedTask() {}

    /** B holds the deadlines: one set a column, or a single row. A missing one is no deadline. */
    public static OneSidedResult run(RawTable a, RawTable b, OptionalInt decimals, Monitor monitor) {
        Inputs inputs = new Inputs(decimals, a, b);
        long missing = a.missingCells() + b.missingCells();
        List<NamedVector> sets = inputs.deadlines(b);
        MaxPlusMatrix matrix = inputs.matrixA();
        Monitor quiet = Monitors.cancellationOnly(monitor);
        List<DeadlineSet> entries = new ArrayList<>();
        for (NamedVector deadlines : sets) {
            Monitors.pass(monitor, "meeting the deadlines", entries.size(), sets.size());
            MaxPlusVector due = deadlines.values();
            OneSidedSystem system = OneSidedSystem.solve(matrix, due);
            IntPredicate hasDeadline = i -> !due.getEntry(i).equals(MaxPlus.INFINITY);
            int[] unmet = IntStream.of(system.unmetRows()).filter(hasDeadline).toArray();
            int[] bound =
                    IntStream.range(0, due.getDimension()).filter(hasDeadline).toArray();
            boolean unique = bound.length == due.getDimension()
                    ? system.isUnique()
                    : unmet.length == 0 && isUnique(matrix, due, bound);
            MaxPlusVector slack = system.slack();
            IntStream.range(0, due.getDimension())
                    .filter(hasDeadline.negate())
                    .forEach(i -> slack.setEntry(i, MaxPlus.INFINITY));
            LineSchedule line = new LineSchedule(a.columns(), matrix, system.x(), null, quiet);
            entries.add(new DeadlineSet(
                    deadlines.name(), due, IntStream.of(unmet).boxed().toList(), unique, slack, line, missing));
        }
        boolean namedByB = !a.rows().given() && b.rowCount() == a.rowCount() && !b.isResult();
        return new OneSidedResult(namedByB ? b.rows() : a.rows(), a.columns(), entries, inputs.reading());
    }

    /** Only a product with a deadline can pin a machine to its start. */
    private static boolean isUnique(MaxPlusMatrix times, MaxPlusVector deadlines, int[] rows) {
        int[] columns = IntStream.range(0, times.getColumnDimension()).toArray();
        MaxPlus[] kept = IntStream.of(rows).mapToObj(deadlines::getEntry).toArray(MaxPlus[]::new);
        return rows.length > 0
                && OneSidedSystem.solve(times.getSubMatrix(rows, columns), MaxPlusVector.of(kept))
                        .isUnique();
    }
}
