package org.maxplus.tables.start;

import java.util.OptionalInt;
import org.maxplus.core.IterationBound;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;

/** The {@code start} command and the Initial Vector node. */
public final class StartTask {
    private StartTask() {}

    public static StartResult run(
            RawTable a, StartChoice choice, boolean withDifferences, OptionalInt decimals, Monitor monitor) {
        Inputs inputs = new Inputs(decimals, a, choice.given());
        StartChoice start = choice.ifAutomatic(StartChoice.StartKind.THEOREM);
        inputs.requireSuitable(start, ".");
        if (withDifferences) {
            inputs.requireFinite(a, "Ã needs a number in every cell.");
        }
        MaxPlusMatrix matrix = inputs.matrixA();
        MaxPlusVector x = inputs.start(start).vectorFor(matrix, monitor);
        MaxPlusMatrix differences = withDifferences ? IterationBound.differenceMatrix(matrix, monitor) : null;
        return new StartResult(start, a.columns(), x, differences, inputs.reading());
    }
}
