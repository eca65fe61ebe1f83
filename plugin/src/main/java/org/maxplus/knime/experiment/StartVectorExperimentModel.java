package org.maxplus.knime.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.NodeTask;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TableWriter;
import org.maxplus.tables.experiment.ExperimentResult;
import org.maxplus.tables.experiment.ExperimentTask;
import org.maxplus.tables.result.Column;

final class StartVectorExperimentModel implements NodeTask<StartVectorExperimentParameters> {
    @Override
    public List<@Nullable List<Column>> outputColumns(Ports ports, StartVectorExperimentParameters parameters) {
        return List.of(
                ExperimentResult.MATRICES.columns(),
                ExperimentResult.TOTALS.columns(),
                ExperimentResult.ITERATIONS.columns());
    }

    @Override
    public List<BufferedDataTable> run(Execution execution, StartVectorExperimentParameters parameters) {
        TableWriter matrices = execution.open(ExperimentResult.MATRICES.columns());
        ExperimentResult result = ExperimentTask.run(parameters.options(), matrices, execution.monitor());
        List<BufferedDataTable> outputs = execution.write(result);
        outputs.add(0, matrices.finish());
        execution.show(result.chart());
        return outputs;
    }
}
