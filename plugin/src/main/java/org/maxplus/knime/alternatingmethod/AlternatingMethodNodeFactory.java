package org.maxplus.knime.alternatingmethod;

import java.util.List;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.solve.SolveOptions;
import org.maxplus.tables.solve.SolveResult;
import org.maxplus.tables.solve.SolveTables;
import org.maxplus.tables.solve.SolveTask;
import org.maxplus.tables.start.StartChoice;

/** The Alternating Method node. */
public final class AlternatingMethodNodeFactory extends TaskNodeFactory<AlternatingMethodParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Alternating Method")
            .summary("Finds start times at which two lines finish each pair of products together.")
            .input("A", "The first line: a row for each product and a column for each machine, with its time.")
            .optionalInput("B", """
                    The second line: a row for each of the same products, and its own machines. Leave it open if \
                    the first port holds both lines, in the columns Line, Product, Machine and Time.""")
            .optionalInput("Start", "Optional first guess: a row for each machine of A, as Initial Vector gives it.")
            .output(SolveTables.SOLUTION, "Solution", """
                    A row for each machine of both lines, with its start time. That is missing if the \
                    machine's state is <i>off</i> (it cannot take part) or <i>free</i> (no product uses it).""")
            .output(SolveTables.PRODUCTS, "Products", """
                    A row for each product: when it is complete, which machines decide that, the gap \
                    between the lines, and whether it belongs to the conflict.""")
            .output(
                    SolveTables.SUMMARY,
                    "Summary",
                    "One row: the status, the iterations, their bound and the answer in words.")
            .output(
                    SolveTables.TRACE,
                    "Trace",
                    "A row for each iteration and machine, if the advanced settings ask for it.")
            .view("A Gantt chart of both lines, and how the gap between them closed from one iteration to the next.")
            .keywords("schedule", "synchronise", "synchronize", "production", "Gantt");

    public AlternatingMethodNodeFactory() {
        super(LAYOUT, AlternatingMethodParameters.class);
    }

    @Override
    protected Report run(Execution execution, AlternatingMethodParameters settings) {
        List<RawTable> lines = execution.readLines(settings);
        StartChoice start = settings.start.choice(execution.readStarts(2, settings.numbers));
        SolveOptions options =
                settings.solver.options(start, settings.numbers, true, execution.open(SolveTables.TRACE));
        // Saved workflows rely on the decimal places only rounding, and leaving the nearest schedule's grid alone.
        SolveResult result = SolveTask.twoLines(
                lines.get(0), lines.get(1), options, settings.explain, settings.nearest, 0, execution.monitor());
        settings.solver.judge(result, execution::warn);
        execution.show(result.chart());
        execution.send(FlowOutputs.NONE
                .withStatus(result)
                .withIterations(result.iterations())
                .withBound(result.bound()));
        return result;
    }

    @Override
    protected FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE.withStatus(null).withIterations(0).withBound(null);
    }
}
