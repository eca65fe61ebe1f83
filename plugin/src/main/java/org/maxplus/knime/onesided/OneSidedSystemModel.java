package org.maxplus.knime.onesided;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeTask;
import org.maxplus.knime.node.Ports;
import org.maxplus.tables.onesided.OneSidedResult;
import org.maxplus.tables.onesided.OneSidedTask;
import org.maxplus.tables.result.Column;

final class OneSidedSystemModel implements NodeTask<OneSidedSystemParameters> {
    @Override
    public List<@Nullable List<Column>> outputColumns(Ports ports, OneSidedSystemParameters parameters) {
        ports.choose(0, parameters.a);
        ports.choose(1, parameters.b);
        return List.of(
                OneSidedResult.SOLUTION.columns(), OneSidedResult.PRODUCTS.columns(), OneSidedResult.SUMMARY.columns());
    }

    @Override
    public FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE.withStatus(null);
    }

    @Override
    public List<BufferedDataTable> run(Execution execution, OneSidedSystemParameters parameters) {
        OneSidedResult result = OneSidedTask.run(
                execution.read(0, parameters.a, parameters.numbers),
                execution.read(1, parameters.b, parameters.numbers),
                parameters.numbers.decimalPlaces(),
                execution.monitor());
        execution.send(FlowOutputs.NONE.withStatus(result));
        return execution.write(result);
    }
}
