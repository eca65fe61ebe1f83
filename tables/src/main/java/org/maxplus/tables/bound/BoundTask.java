package org.maxplus.tables.bound;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.maxplus.core.IterationBound;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.Start;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.bound.BoundResult.StartBounds;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.internal.task.Inputs.NamedVector;
import org.maxplus.tables.start.StartChoice;

/** The {@code bound} command and the Iteration Bound node. */
public final class BoundTask {
    private BoundTask() {}

    /** A table of given starts may hold several, one a column. */
    public static BoundResult run(
            RawTable a, StartChoice choice, boolean withLeast, OptionalInt decimals, Monitor monitor) {
        RawTable given = choice.given();
        Inputs inputs = new Inputs(decimals, a, given);
        inputs.requireFinite(a, "The bound needs a number in every cell.");
        MaxPlusMatrix matrix = inputs.matrixA();
        StartChoice start = choice.ifAutomatic(StartChoice.StartKind.THEOREM);
        List<NamedVector> starts = given != null
                ? inputs.starts(given)
                : List.of(new NamedVector(start.name(), inputs.start(start).vectorFor(matrix, monitor)));

        BigInteger least = null;
        if (withLeast) {
            boolean known = given == null && start.kind() == StartChoice.StartKind.OPTIMAL;
            MaxPlusVector optimal =
                    known ? starts.get(0).values() : Start.optimal().vectorFor(matrix, monitor);
            least = IterationBound.of(matrix, optimal).bound();
        }
        boolean lemmaHolds = IterationBound.lemmaHolds(matrix);
        List<StartBounds> bounds = new ArrayList<>();
        for (NamedVector x : starts) {
            Monitors.pass(monitor, "bounding the iterations", bounds.size(), starts.size());
            bounds.add(new StartBounds(x.name(), x.values(), IterationBound.of(matrix, x.values()), lemmaHolds, least));
        }
        return new BoundResult(a.columns(), bounds, inputs.reading());
    }
}
