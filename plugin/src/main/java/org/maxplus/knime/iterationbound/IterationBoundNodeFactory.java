package org.maxplus.knime.iterationbound;

import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.bound.BoundResult;
import org.maxplus.tables.bound.BoundTask;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.start.StartChoice;

/** The Iteration Bound node. */
public final class IterationBoundNodeFactory extends TaskNodeFactory<IterationBoundParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Iteration Bound")
            .summary("Tells how many iterations the Alternating Method can need at most.")
            .input("A", "A row for each product and a column for each machine, with a time in every cell.")
            .optionalInput("Starts", """
                    Optional start vectors: a row for each machine, and a column for each start. A column \
                    "Machine" names the rows.""")
            .output(BoundResult.BOUNDS, "Bounds", """
            A row for each start: its spread T, the paper's bounds (11) and (13), whether Lemma 4.4 holds, \
            and, if asked for, the least bound of any start.""")
            .keywords("spread", "start vector");

    public IterationBoundNodeFactory() {
        super(LAYOUT, IterationBoundParameters.class);
    }

    @Override
    protected Report run(Execution execution, IterationBoundParameters settings) {
        RawTable a = execution.read(0, settings);
        StartChoice start = settings.start.choice(execution.readStarts(1, settings.numbers));
        return BoundTask.run(a, start, settings.leastBound, settings.numbers.decimalPlaces(), execution.monitor());
    }
}
