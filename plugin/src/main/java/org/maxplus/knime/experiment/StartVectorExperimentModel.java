package org.maxplus.knime.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TableWriter;
import org.maxplus.knime.node.TaskNodeModel;
import org.maxplus.tables.chart.ExperimentChart;
import org.maxplus.tables.experiment.ExperimentResult;
import org.maxplus.tables.experiment.ExperimentTask;
import org.maxplus.tables.result.Column;

final class StartVectorExperimentModel extends TaskNodeModel<StartVectorExperimentParameters> {
    StartVectorExperimentModel() {
        super(StartVectorExperimentNodeFactory.LAYOUT, StartVectorExperimentParameters.class);
    }

    @Override
    protected List<@Nullable List<Column>> outputColumns(Ports ports, StartVectorExperimentParameters parameters) {
        return List.of(ExperimentResult.MATRICES, ExperimentResult.TOTALS, ExperimentResult.ITERATIONS);
    }

    @Override
    protected List<BufferedDataTable> run(Execution execution, StartVectorExperimentParameters parameters) {
        TableWriter matrices = execution.open(ExperimentResult.MATRICES);
        ExperimentResult result = ExperimentTask.run(parameters.options(), matrices, execution.monitor());
        List<BufferedDataTable> outputs = execution.write(result);
        outputs.add(0, matrices.finish());
        ExperimentChart chart = result.chart();
        showChart(chart.title(), chart.toSvg());
        return outputs;
    }
}
