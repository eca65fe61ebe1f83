package org.maxplus.knime.iterationbound;

import java.util.List;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.NodeLayout.Port;
import org.maxplus.knime.node.TaskNodeFactory;

/** The Iteration Bound node. */
public final class IterationBoundNodeFactory extends TaskNodeFactory {
    private static final NodeLayout LAYOUT = new NodeLayout(
            "Iteration Bound",
            "Tells how many iterations the Alternating Method can need at most.",
            List.of(
                    Port.of("A", "A row for each product and a column for each machine, with a time in every cell."),
                    Port.optional("Starts", """
                            Optional start vectors: a row for each machine, and a column for each start. A column \
                            "Machine" names the rows.""")),
            List.of(Port.of("Bounds", """
                    A row for each start: its spread T, the paper's bounds (11) and (13), whether Lemma 4.4 holds, \
                    and, if asked for, the least bound of any start.""")),
            null,
            List.of("spread", "start vector"));

    public IterationBoundNodeFactory() {
        super(LAYOUT, IterationBoundParameters.class, new IterationBoundModel());
    }
}
