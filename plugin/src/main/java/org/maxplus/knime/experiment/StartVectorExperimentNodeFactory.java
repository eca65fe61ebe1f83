package org.maxplus.knime.experiment;

import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.experiment.ExperimentResult;
import org.maxplus.tables.experiment.ExperimentTask;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.TimeScale;

/** The Start Vector Experiment node. */
public final class StartVectorExperimentNodeFactory extends TaskNodeFactory<StartVectorExperimentParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Start Vector Experiment")
            .summary(
                    "Compares start vectors on random matrices, by their bounds and by the iterations they really take.")
            .output(
                    ExperimentResult.MATRICES,
                    "Matrices",
                    "A row for each matrix, as in the paper's Table 1, with the real iteration counts.")
            .output(
                    ExperimentResult.TOTALS,
                    "Totals",
                    "One row, as in the paper's Table 2: on how many matrices the theorem's start won.")
            .output(
                    ExperimentResult.ITERATIONS,
                    "Iterations",
                    "A row for each kind of start: its iterations on the solvable and the unsolvable systems.")
            .view("The iterations that each kind of start took.")
            .keywords("random", "simulation", "start vector");

    public StartVectorExperimentNodeFactory() {
        super(LAYOUT, StartVectorExperimentParameters.class);
    }

    @Override
    protected Report run(Execution execution, StartVectorExperimentParameters settings) {
        ExperimentResult result = ExperimentTask.run(
                settings.options(),
                execution.open(ExperimentResult.MATRICES).apply(TimeScale.PLAIN),
                execution.monitor());
        execution.show(result.chart());
        return result;
    }
}
