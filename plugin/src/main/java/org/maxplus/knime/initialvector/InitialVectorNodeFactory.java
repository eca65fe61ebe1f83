package org.maxplus.knime.initialvector;

import java.util.List;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.NodeLayout.Port;
import org.maxplus.knime.node.TaskNodeFactory;

/** The Initial Vector node. */
public final class InitialVectorNodeFactory extends TaskNodeFactory {
    private static final NodeLayout LAYOUT = new NodeLayout(
            "Initial Vector (Thm 4.1)",
            "Computes a good first guess at the machines' start times.",
            List.of(Port.of("A", "A row for each product and a column for each machine, with the time it needs.")),
            List.of(Port.of("Start vector", """
                            A row for each machine, with its start time. It fits the start ports of Iteration Bound \
                            and Alternating Method as it is."""), Port.of("Ã", """
                            If asked for: in row i and column j, the most by which machine j needs longer than \
                            machine i for one product. Otherwise empty.""")),
            null,
            List.of("start vector", "optimal start"));

    public InitialVectorNodeFactory() {
        super(LAYOUT, InitialVectorParameters.class, new InitialVectorModel());
    }
}
