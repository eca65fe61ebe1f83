package org.maxplus.knime.onesided;

import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.layout.TableLayout.Use;
import org.maxplus.tables.onesided.OneSidedResult;
import org.maxplus.tables.onesided.OneSidedTask;
import org.maxplus.tables.result.Report;

/** The One-Sided System node. */
public final class OneSidedSystemNodeFactory extends TaskNodeFactory<OneSidedSystemParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("One-Sided System")
            .summary("Finds the latest start times that meet every product's deadline.")
            .input("A", "A row for each product and a column for each machine, with the time it needs.")
            .input("B", "The deadlines: a row for each product, and a column for each set of deadlines.")
            .output(
                    OneSidedResult.SOLUTION,
                    "Solution",
                    "For each set of deadlines, a row for each machine, with its latest start time.")
            .output(
                    OneSidedResult.PRODUCTS,
                    "Products",
                    "For each set, a row for each product: its deadline, completion and slack.")
            .output(OneSidedResult.SUMMARY, "Summary", """
                    A row for each set: whether every deadline is met exactly, whether only these start \
                    times do that, and how many products finish early.""")
            .keywords("deadline", "schedule", "latest start", "residuation");

    public OneSidedSystemNodeFactory() {
        super(LAYOUT, OneSidedSystemParameters.class);
    }

    @Override
    protected Report run(Execution execution, OneSidedSystemParameters settings) {
        RawTable a = execution.read(0, settings);
        RawTable b = execution.read(1, settings, Use.VALUES);
        OneSidedResult result = OneSidedTask.run(a, b, settings.numbers.decimalPlaces(), execution.monitor());
        execution.send(FlowOutputs.NONE.withStatus(result));
        return result;
    }

    @Override
    protected FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE.withStatus(null);
    }
}
