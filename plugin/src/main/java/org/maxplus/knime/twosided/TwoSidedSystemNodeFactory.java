package org.maxplus.knime.twosided;

import java.util.List;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.NodeLayout.Port;
import org.maxplus.knime.node.TaskNodeFactory;

/** The Two-Sided System node. */
public final class TwoSidedSystemNodeFactory extends TaskNodeFactory {
    private static final NodeLayout LAYOUT = new NodeLayout(
            "Two-Sided System",
            "Finds start times at which the same machines finish two sets of products together.",
            List.of(
                    Port.of(
                            "A",
                            "The first side: a row for each product and a column for each machine, with its time."),
                    Port.of("B", "The second side: the same products and machines, with other times."),
                    Port.optional("c", "Optional: one column with the earliest completion of each product on side A."),
                    Port.optional("d", "Optional: the same for side B."),
                    Port.optional(
                            "Start", "Optional first guess: a row for each machine, as Initial Vector gives it.")),
            List.of(
                    Port.of("Solution", """
                            A row for each machine, with its start time. That is missing if the machine's state is \
                            <i>off</i>: it cannot take part."""),
                    Port.of(
                            "Products",
                            "A row for each product: when it is complete, and what decides that on each side."),
                    Port.of("Summary", "One row: the status, the iterations and the answer in words."),
                    Port.of("Trace", "If asked for, a row for each iteration, side and machine. Otherwise empty.")),
            null,
            List.of("schedule", "homogeneous", "shared machines"));

    public TwoSidedSystemNodeFactory() {
        super(LAYOUT, TwoSidedSystemParameters.class, new TwoSidedSystemModel());
    }
}
