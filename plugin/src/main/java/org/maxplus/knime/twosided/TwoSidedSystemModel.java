package org.maxplus.knime.twosided;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeTask;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TableWriter;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.solve.SolveOptions;
import org.maxplus.tables.solve.SolveResult;
import org.maxplus.tables.solve.SolveTables;
import org.maxplus.tables.solve.SolveTask;
import org.maxplus.tables.start.StartChoice;

final class TwoSidedSystemModel implements NodeTask<TwoSidedSystemParameters> {
    @Override
    public List<@Nullable List<Column>> outputColumns(Ports ports, TwoSidedSystemParameters parameters) {
        ports.choose(0, parameters.a);
        ports.choose(1, parameters.b);
        return List.of(
                SolveTables.SAME_VARIABLES_SOLUTION.columns(),
                SolveTables.SAME_VARIABLES_PRODUCTS.columns(),
                SolveTables.SAME_VARIABLES_SUMMARY.columns(),
                SolveTables.TRACE.columns());
    }

    @Override
    public FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE.withStatus(null).withIterations(0);
    }

    @Override
    public List<BufferedDataTable> run(Execution execution, TwoSidedSystemParameters parameters) {
        RawTable a = execution.read(0, parameters.a, parameters.numbers);
        RawTable b = execution.read(1, parameters.b, parameters.numbers);
        RawTable c = execution.readVectors(2, parameters.numbers);
        RawTable d = execution.readVectors(3, parameters.numbers);
        StartChoice start = parameters.start.choice(execution.readVectors(4, parameters.numbers));
        TableWriter trace = execution.open(SolveTables.TRACE.columns());
        SolveOptions options = parameters.solver.options(start, parameters.numbers, false, trace);

        SolveResult result = SolveTask.sameVariables(a, b, c, d, options, execution.monitor());

        parameters.solver.judge(result, execution::warn);
        List<BufferedDataTable> outputs = execution.write(result);
        outputs.add(trace.finish());
        execution.send(FlowOutputs.NONE.withStatus(result).withIterations(result.iterations()));
        return outputs;
    }
}
