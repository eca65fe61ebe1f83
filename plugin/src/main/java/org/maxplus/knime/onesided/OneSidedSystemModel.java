package org.maxplus.knime.onesided;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TaskNodeModel;
import org.maxplus.tables.onesided.OneSidedResult;
import org.maxplus.tables.onesided.OneSidedTask;
import org.maxplus.tables.result.Column;

final class OneSidedSystemModel extends TaskNodeModel<OneSidedSystemParameters> {
    OneSidedSystemModel() {
        super(OneSidedSystemNodeFactory.LAYOUT, OneSidedSystemParameters.class);
    }

    @Override
    protected List<@Nullable List<Column>> outputColumns(Ports ports, OneSidedSystemParameters parameters) {
        ports.choose(0, parameters.a);
        ports.choose(1, parameters.b);
        return List.of(OneSidedResult.SOLUTION, OneSidedResult.PRODUCTS, OneSidedResult.SUMMARY);
    }

    @Override
    protected FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE.withStatus(null);
    }

    @Override
    protected List<BufferedDataTable> run(Execution execution, OneSidedSystemParameters parameters) {
        OneSidedResult result = OneSidedTask.run(
                execution.read(0, parameters.a, parameters.numbers),
                execution.read(1, parameters.b, parameters.numbers),
                parameters.numbers.decimalPlaces(),
                execution.monitor());
        push(FlowOutputs.NONE.withStatus(result.status()));
        return execution.write(result);
    }
}
