package org.maxplus.knime.initialvector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.NodeTask;
import org.maxplus.knime.node.Ports;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.start.StartResult;
import org.maxplus.tables.start.StartTask;

final class InitialVectorModel implements NodeTask<InitialVectorParameters> {
    private static final List<Column> NO_DIFFERENCES = StartResult.differenceColumns(Labels.numbered(0));

    @Override
    public List<@Nullable List<Column>> outputColumns(Ports ports, InitialVectorParameters parameters) {
        Optional<Labels> machines = ports.choose(0, parameters.a).knownNames();
        return Arrays.asList(
                StartResult.START.columns(),
                parameters.differences
                        ? machines.map(StartResult::differenceColumns).orElse(null)
                        : NO_DIFFERENCES);
    }

    @Override
    public List<BufferedDataTable> run(Execution execution, InitialVectorParameters parameters) {
        List<BufferedDataTable> outputs = execution.write(StartTask.run(
                execution.read(0, parameters.a, parameters.numbers),
                parameters.start.choice(null),
                parameters.differences,
                parameters.numbers.decimalPlaces(),
                execution.monitor()));
        if (!parameters.differences) {
            outputs.add(execution.open(NO_DIFFERENCES).finish());
        }
        return outputs;
    }
}
