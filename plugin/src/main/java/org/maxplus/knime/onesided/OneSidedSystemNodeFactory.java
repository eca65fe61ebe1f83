package org.maxplus.knime.onesided;

import java.util.List;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.NodeLayout.Port;
import org.maxplus.knime.node.TaskNodeFactory;

/** The One-Sided System node. */
public final class OneSidedSystemNodeFactory extends TaskNodeFactory {
    private static final NodeLayout LAYOUT = new NodeLayout(
            "One-Sided System",
            "Finds the latest start times that meet every product's deadline.",
            List.of(
                    Port.of("A", "A row for each product and a column for each machine, with the time it needs."),
                    Port.of("B", "The deadlines: a row for each product, and a column for each set of deadlines.")),
            List.of(
                    Port.of(
                            "Solution",
                            "For each set of deadlines, a row for each machine, with its latest start time."),
                    Port.of("Products", "For each set, a row for each product: its deadline, completion and slack."),
                    Port.of("Summary", """
                            A row for each set: whether every deadline is met exactly, whether only these start \
                            times do that, and how many products finish early.""")),
            null,
            List.of("deadline", "schedule", "latest start", "residuation"));

    public OneSidedSystemNodeFactory() {
        super(LAYOUT, OneSidedSystemParameters.class, new OneSidedSystemModel());
    }
}
