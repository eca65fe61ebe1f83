package org.maxplus.knime.cycletime;

import org.jspecify.annotations.Nullable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.cycle.CycleResult;
import org.maxplus.tables.cycle.CycleTask;
import org.maxplus.tables.cycle.Rate;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.layout.TableLayout;
import org.maxplus.tables.result.Report;

/** The Cycle Time node. */
public final class CycleTimeNodeFactory extends TaskNodeFactory<CycleTimeParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Cycle Time")
            .summary("Finds how fast a line can repeat, and the cycle of steps that is its bottleneck.")
            .input("A", """
                    A row for each arc, with the columns From, To, Time and perhaps Tokens. Or a square table with \
                    the time of the arc from each row to each column.""")
            .optionalInput("Transit", "Optional: a square table with the tokens on each arc.")
            .output(CycleResult.SUMMARY, "Summary", """
                    One row: the cycle time, as a number and as an exact fraction, and the critical cycle with its \
                    total time and tokens.""")
            .output(CycleResult.CYCLE, "Critical cycle", "A row for each arc of the critical cycle, in order.")
            .output(CycleResult.ROWS, "Rows", """
                    The cycle time of each row, which is missing if no cycle holds it back, and whether it lies on \
                    a critical cycle.""")
            .output(CycleResult.EIGENVALUES, "Eigenvalues", """
                    Each rate at which the system or a part of it can run steadily, with its number of independent \
                    eigenvectors.""")
            .output(CycleResult.EIGENVECTORS, "Eigenvectors", """
                    The steady timetables at those rates: a row for each entry. A row of A that takes no part is \
                    left out.""")
            .view("The graph with its critical cycle, and the times of that cycle's steps.")
            .keywords("bottleneck", "throughput", "takt", "eigenvalue", "cycle mean", "cycle ratio", "Petri net");

    public CycleTimeNodeFactory() {
        super(LAYOUT, CycleTimeParameters.class);
    }

    @Override
    protected Report run(Execution execution, CycleTimeParameters settings) {
        RawTable a = execution.read(0, settings, (sheet, options, rowIds) -> {
            options.tokenColumn = settings.tokenColumn();
            return TableLayout.table(sheet, TableLayout.Use.GRAPH, options, rowIds);
        });
        RawTable transit = execution.readCounts(1, settings.numbers);
        CycleResult result = CycleTask.run(a, transit, settings.options(), execution.monitor());
        if (result.mean() == null) {
            execution.warn(result.message());
        }
        execution.show(result.chart());
        execution.send(variables(result.mean(), result.path()));
        return result;
    }

    @Override
    protected FlowOutputs variablesWithoutResult() {
        return variables(null, "");
    }

    private static FlowOutputs variables(@Nullable Rate mean, String cycle) {
        return FlowOutputs.NONE
                .withDouble(
                        "maxplus_cycle_time",
                        mean == null ? Double.NaN : mean.value().doubleValue())
                .withText("maxplus_cycle_time_exact", mean == null ? "" : mean.fraction())
                .withText("maxplus_critical_cycle", cycle);
    }
}
