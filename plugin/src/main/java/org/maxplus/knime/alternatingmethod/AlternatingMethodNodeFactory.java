package org.maxplus.knime.alternatingmethod;

import java.util.List;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.maxplus.knime.node.ChartView;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.NodeLayout.Port;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.knime.node.TaskNodeModel;

/** The Alternating Method node. */
public final class AlternatingMethodNodeFactory extends TaskNodeFactory implements NodeViewFactory<TaskNodeModel<?>> {
    private static final NodeLayout LAYOUT = new NodeLayout(
            "Alternating Method",
            "Finds start times at which two lines finish each pair of products together.",
            List.of(
                    Port.of(
                            "A",
                            "The first line: a row for each product and a column for each machine, with its time."),
                    Port.of("B", "The second line: a row for each of the same products, and its own machines."),
                    Port.optional(
                            "Start", "Optional first guess: a row for each machine of A, as Initial Vector gives it.")),
            List.of(
                    Port.of("Solution", """
                            A row for each machine of both lines, with its start time. That is missing if the \
                            machine's state is <i>off</i> (it cannot take part) or <i>free</i> (no product uses it)."""),
                    Port.of("Products", """
                            A row for each product: when it is complete, which machines decide that, the gap \
                            between the lines, and whether it belongs to the conflict."""),
                    Port.of("Summary", "One row: the status, the iterations, their bound and the answer in words."),
                    Port.of("Trace", "If asked for, a row for each iteration and machine. Otherwise empty.")),
            "A Gantt chart of both lines, and how the gap between them closed from one iteration to the next.",
            List.of("schedule", "synchronise", "synchronize", "production", "Gantt"));

    public AlternatingMethodNodeFactory() {
        super(LAYOUT, AlternatingMethodParameters.class, new AlternatingMethodModel());
    }

    @Override
    public NodeView createNodeView(TaskNodeModel<?> model) {
        return new ChartView(model);
    }
}
