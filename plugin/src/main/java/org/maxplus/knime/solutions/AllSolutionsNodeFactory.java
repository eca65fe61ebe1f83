package org.maxplus.knime.solutions;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.Status;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.Schema;
import org.maxplus.tables.solutions.SolutionsResult;
import org.maxplus.tables.solutions.SolutionsTask;
import org.maxplus.tables.solutions.Variables;

/** The All Solutions node. */
public final class AllSolutionsNodeFactory extends TaskNodeFactory<AllSolutionsParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("All Solutions")
            .summary("Lists the few schedules from which every solution of a two-sided system is made.")
            .input("A", "The first side: a row for each product and a column for each machine, with its time.")
            .optionalInput("B", """
                    The second side: a row for each of the same products. Leave it open if the first port holds \
                    both, in the columns Line, Product, Machine and Time.""")
            .optionalInput("c", "Optional: one column with the earliest completion of each product on side A.")
            .optionalInput("d", "Optional: the same for side B.")
            .output(SolutionsResult.GENERATORS, "Generators", """
                    A row for each generator, and a column for each machine with its start time. The latest \
                    start is 0, and a missing one is a machine that stays off.""")
            .output(SolutionsResult.POINTS, "Points", "With c or d, a row for each point. Otherwise empty.")
            .output(SolutionsResult.SUMMARY, "Summary", "One row: the status, the counts and the answer in words.")
            .keywords("generators", "extreme rays", "cone", "polyhedron", "double description", "inequality");

    public AllSolutionsNodeFactory() {
        super(LAYOUT, AllSolutionsParameters.class);
    }

    @Override
    protected Report run(Execution execution, AllSolutionsParameters settings) {
        List<RawTable> sides = execution.readLines(settings);
        RawTable c = execution.readVectors(2, settings.numbers);
        RawTable d = execution.readVectors(3, settings.numbers);
        SolutionsResult result =
                SolutionsTask.run(sides.get(0), sides.get(1), c, d, settings.options(), execution.monitor());
        if (result.status() == Status.UNDECIDED) {
            String message = result.message() + " Raise \"Most generators\" in the dialog.";
            if (settings.atLimit == AllSolutionsParameters.AtLimit.FAIL) {
                throw new InputException(message);
            }
            execution.warn(message);
        } else if (result.isEmpty()) {
            execution.warn(result.message());
        }
        execution.send(
                variables(result, result.generators().size(), result.points().size()));
        return result;
    }

    @Override
    protected @Nullable List<Column> columns(Schema<?> output, Ports ports, AllSolutionsParameters settings) {
        if (output.equals(SolutionsResult.SUMMARY)) {
            return output.columns();
        }
        Optional<Labels> ofB = ports.isConnected(1) ? ports.choose(1, settings).knownNames() : Optional.empty();
        return ports.choose(0, settings)
                .knownNames()
                .flatMap(a -> ofB.map(
                        b -> Variables.of(settings.options().form(), a, b).columns(output)))
                .orElse(null);
    }

    @Override
    protected FlowOutputs variablesWithoutResult() {
        return variables(null, 0, 0);
    }

    private static FlowOutputs variables(@Nullable Report report, int generators, int points) {
        return FlowOutputs.NONE
                .withStatus(report)
                .withInteger("maxplus_generators", generators)
                .withInteger("maxplus_points", points);
    }
}
