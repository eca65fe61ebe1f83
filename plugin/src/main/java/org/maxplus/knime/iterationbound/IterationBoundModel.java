package org.maxplus.knime.iterationbound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.NodeTask;
import org.maxplus.knime.node.Ports;
import org.maxplus.tables.bound.BoundResult;
import org.maxplus.tables.bound.BoundTask;
import org.maxplus.tables.result.Column;

final class IterationBoundModel implements NodeTask<IterationBoundParameters> {
    @Override
    public List<@Nullable List<Column>> outputColumns(Ports ports, IterationBoundParameters parameters) {
        ports.choose(0, parameters.a);
        return List.of(BoundResult.BOUNDS.columns());
    }

    @Override
    public List<BufferedDataTable> run(Execution execution, IterationBoundParameters parameters) {
        return execution.write(BoundTask.run(
                execution.read(0, parameters.a, parameters.numbers),
                parameters.start.choice(execution.readVectors(1, parameters.numbers)),
                parameters.leastBound,
                parameters.numbers.decimalPlaces(),
                execution.monitor()));
    }
}
