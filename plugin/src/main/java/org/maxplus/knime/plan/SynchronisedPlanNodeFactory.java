package org.maxplus.knime.plan;

import java.util.List;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.plan.PlanOptions;
import org.maxplus.tables.plan.PlanReport;
import org.maxplus.tables.plan.PlanTask;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.TimeScale;

/** The Synchronised Plan node. */
public final class SynchronisedPlanNodeFactory extends TaskNodeFactory<SynchronisedPlanParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Synchronised Plan")
            .summary("Finds when to start each machine, so that the halves of each product wait least for each other.")
            .input("A", "The first line: a row for each product and a column for each machine, with its time.")
            .optionalInput("B", """
                    The second line, with its own machines. Leave it open if the first port holds both lines, in \
                    the columns Line, Product, Machine and Time.""")
            .optionalInput("Products", """
                    Optional limits, in the columns Product; Due; Tolerance, or Min gap and Max gap. Any row or \
                    limit may be absent, and a missing cell is no limit.""")
            .optionalInput("Machines", """
                    Optional limits on the starts, in the columns Machine, Earliest and Latest. Add Line, with A or \
                    B, if both lines have a machine of the same name.""")
            .output(PlanReport.MACHINES, "Machines", """
                    A row for each machine: when it starts and ends, and its limits. A machine that no product \
                    needs is <i>free</i>. If there is no plan, the latest starts in conflict are marked.""")
            .output(PlanReport.PRODUCTS, "Products", """
                    A row for each product: when each line is done with it, its wait, due date and lateness, and \
                    the machines that finish it last. If there is no plan, the products in conflict are marked.""")
            .output(PlanReport.SUMMARY, "Summary", "One row: the waits, the lateness, the finish and the outcome.")
            .takesDates()
            .view("The plan on a time axis, with the waits, the due dates and the machines' limits.")
            .keywords("schedule", "plan", "synchronise", "synchronize", "due date", "just in time", "Gantt");

    public SynchronisedPlanNodeFactory() {
        super(LAYOUT, SynchronisedPlanParameters.class);
    }

    @Override
    protected Report run(Execution execution, SynchronisedPlanParameters settings) {
        List<RawTable> lines = execution.readLines(settings);
        PlanOptions options = settings.options(
                execution.readRecords(2, settings.numbers), execution.readRecords(3, settings.numbers));
        PlanReport report = PlanTask.run(lines.get(0), lines.get(1), options, execution.monitor());
        if (!report.isPlanned() && settings.ifNoPlan == SynchronisedPlanParameters.IfNoPlan.FAIL) {
            throw new InputException(report.message());
        }
        if (!report.isPlanned() || report.totals().lateProducts() > 0) {
            execution.warn(report.message());
        }
        execution.show(report.chart());
        execution.send(variables(
                FlowOutputs.NONE.withStatus(report),
                report.totals(),
                report.reading().times()));
        return report;
    }

    @Override
    protected FlowOutputs variablesWithoutResult() {
        return variables(FlowOutputs.NONE.withStatus(null), PlanReport.PlanTotals.NONE, TimeScale.PLAIN);
    }

    private static FlowOutputs variables(FlowOutputs status, PlanReport.PlanTotals totals, TimeScale times) {
        return status.withTime("maxplus_longest_wait", totals.longestWait(), times)
                .withTime("maxplus_total_wait", totals.totalWait(), times)
                .withTime("maxplus_tolerance", totals.tolerance(), times)
                .withTime("maxplus_lateness", totals.lateness(), times)
                .withTime("maxplus_finish", totals.finish(), times)
                .withInteger(
                        "maxplus_late_products",
                        totals.finish().isFinite() ? Math.toIntExact(totals.lateProducts()) : -1);
    }
}
