package org.maxplus.knime.twosided;

import java.util.List;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.Schema;
import org.maxplus.tables.solve.Form;
import org.maxplus.tables.solve.SolveOptions;
import org.maxplus.tables.solve.SolveResult;
import org.maxplus.tables.solve.SolveTables;
import org.maxplus.tables.solve.SolveTask;
import org.maxplus.tables.start.StartChoice;

/** The Two-Sided System node. */
public final class TwoSidedSystemNodeFactory extends TaskNodeFactory<TwoSidedSystemParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Two-Sided System")
            .summary("Finds start times at which the same machines finish two sets of products together.")
            .input("A", "The first side: a row for each product and a column for each machine, with its time.")
            .input("B", "The second side: the same products and machines, with other times.")
            .optionalInput("c", "Optional: one column with the earliest completion of each product on side A.")
            .optionalInput("d", "Optional: the same for side B.")
            .optionalInput("Start", "Optional first guess: a row for each machine, as Initial Vector gives it.")
            .output(SolveTables.SAME_VARIABLES_SOLUTION, "Solution", """
                    A row for each machine, with its start time. That is missing if the machine's state is \
                    <i>off</i>: it cannot take part.""")
            .output(SolveTables.SAME_VARIABLES_PRODUCTS, "Products", """
                    A row for each product: when it is complete, and what decides that on each side. With the \
                    inequality, also its gap: its completion on A minus that on B.""")
            .output(
                    SolveTables.SAME_VARIABLES_SUMMARY,
                    "Summary",
                    "One row: the status, the iterations and the answer in words.")
            .output(
                    SolveTables.TRACE,
                    "Trace",
                    "A row for each iteration, side and machine, if the advanced settings ask for it.")
            .keywords("schedule", "homogeneous", "shared machines");

    public TwoSidedSystemNodeFactory() {
        super(LAYOUT, TwoSidedSystemParameters.class);
    }

    @Override
    protected Report run(Execution execution, TwoSidedSystemParameters settings) {
        RawTable a = execution.read(0, settings);
        RawTable b = execution.read(1, settings);
        RawTable c = execution.readVectors(2, settings.numbers);
        RawTable d = execution.readVectors(3, settings.numbers);
        StartChoice start = settings.start.choice(execution.readStarts(4, settings.numbers));
        SolveOptions options =
                settings.solver.options(start, settings.numbers, false, execution.open(SolveTables.TRACE));
        SolveResult result = SolveTask.sameVariables(a, b, c, d, settings.inequality, options, execution.monitor());
        settings.solver.judge(result, execution::warn);
        execution.send(FlowOutputs.NONE.withStatus(result).withIterations(result.iterations()));
        return result;
    }

    @Override
    protected List<Column> columns(Schema<?> output, Ports ports, TwoSidedSystemParameters settings) {
        boolean withGap = settings.inequality && output.equals(SolveTables.SAME_VARIABLES_PRODUCTS);
        return (withGap ? SolveTables.products(Form.INEQUALITY) : output).columns();
    }

    @Override
    protected FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE.withStatus(null).withIterations(0);
    }
}
