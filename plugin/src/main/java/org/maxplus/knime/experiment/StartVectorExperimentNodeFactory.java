package org.maxplus.knime.experiment;

import java.util.List;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.maxplus.knime.node.ChartView;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.NodeLayout.Port;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.knime.node.TaskNodeModel;

/** The Start Vector Experiment node. */
public final class StartVectorExperimentNodeFactory extends TaskNodeFactory
        implements NodeViewFactory<TaskNodeModel<?>> {
    private static final NodeLayout LAYOUT = new NodeLayout(
            "Start Vector Experiment",
            "Compares start vectors on random matrices, by their bounds and by the iterations they really take.",
            List.of(),
            List.of(
                    Port.of(
                            "Matrices",
                            "A row for each matrix, as in the paper's Table 1, with the real iteration counts."),
                    Port.of(
                            "Totals",
                            "One row, as in the paper's Table 2: on how many matrices the theorem's start won."),
                    Port.of(
                            "Iterations",
                            "A row for each kind of start: its iterations on the solvable and the unsolvable systems.")),
            "The iterations that each kind of start took.",
            List.of("random", "simulation", "start vector"));

    public StartVectorExperimentNodeFactory() {
        super(LAYOUT, StartVectorExperimentParameters.class, new StartVectorExperimentModel());
    }

    @Override
    public NodeView createNodeView(TaskNodeModel<?> model) {
        return new ChartView(model);
    }
}
