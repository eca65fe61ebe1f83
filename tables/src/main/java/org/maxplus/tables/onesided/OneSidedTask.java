package org.maxplus.tables.onesided;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.maxplus.core.MaxPlusMatrix;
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

    /** B holds the deadlines: one set a column, or a single row. */
    public static OneSidedResult run(RawTable a, RawTable b, OptionalInt decimals, Monitor monitor) {
        Inputs inputs = new Inputs(decimals, a, b);
        if (b.missingCells() > 0) {
            inputs.warn("A missing deadline in " + b.name() + " is read as ε, which turns off every machine that its"
                    + " product uses. For a product without a deadline, write a late one.");
        }
        long missing = a.missingCells() + b.missingCells();
        List<NamedVector> sets = inputs.byProduct(b);
        MaxPlusMatrix matrix = inputs.matrixA();
        Monitor quiet = Monitors.cancellationOnly(monitor);
        List<DeadlineSet> entries = new ArrayList<>();
        for (NamedVector deadlines : sets) {
            Monitors.pass(monitor, "meeting the deadlines", entries.size(), sets.size());
            OneSidedSystem system = OneSidedSystem.solve(matrix, deadlines.values());
            LineSchedule line = new LineSchedule(a.columns(), matrix, system.x(), null, quiet);
            entries.add(new DeadlineSet(deadlines.name(), deadlines.values(), system, system.slack(), line, missing));
        }
        boolean namedByB = !a.rows().given() && b.rowCount() == a.rowCount();
        return new OneSidedResult(namedByB ? b.rows() : a.rows(), a.columns(), entries, inputs.reading());
    }
}
