package org.maxplus.tables.solve;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.IterationBound;
import org.maxplus.core.Status;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.internal.gantt.ScheduleChart;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.solve.SolveTables.MachineOnLine;
import org.maxplus.tables.solve.SolveTables.SolvedProduct;
import org.maxplus.tables.start.StartChoice;

/**
 * The answer to a two-sided system, in the user's labels.
 *
 * @param bounds null where the matrix on the side of the start has ε
 */
public record SolveResult(
        Form form,
        StartChoice start,
        Run run,
        @Nullable IterationBound bounds,
        Schedule schedule,
        Diagnosis diagnosis,
        Reading reading)
        implements Report {

    @Override
    public Status status() {
        return run.solution().status();
    }

    public boolean sameVariables() {
        return form != Form.TWO_LINES;
    }

    public long iterations() {
        return run.solution().iterations();
    }

    /** Equation (11) for this run. */
    public @Nullable BigInteger bound() {
        return bounds == null ? null : bounds.bound();
    }

    /** Whether there are start times to show: exact, partial or nearest. */
    public boolean hasSchedule() {
        return status() == Status.SOLVED || status() == Status.PARTIAL || diagnosis.isNearest();
    }

    @Override
    public String message() {
        return String.join(" ", sentences());
    }

    /** The message, sentence by sentence. */
    public List<String> sentences() {
        return new SolveMessage(this).sentences();
    }

    /** Each machine's start time; no rows without a schedule. */
    public ResultTable solutionTable() {
        int onA = schedule.a().machines().size();
        int machines = sameVariables() ? onA : onA + schedule.b().machines().size();
        return (sameVariables() ? SolveTables.SAME_VARIABLES_SOLUTION : SolveTables.SOLUTION)
                .table(
                        hasSchedule() ? machines : 0,
                        j -> j < onA
                                ? new MachineOnLine("A", schedule.a(), j)
                                : new MachineOnLine("B", schedule.b(), j - onA));
    }

    public ResultTable productTable() {
        return SolveTables.products(form)
                .table(schedule.products().size(), i -> new SolvedProduct(schedule, diagnosis, i));
    }

    public ResultTable summaryTable() {
        return (sameVariables() ? SolveTables.SAME_VARIABLES_SUMMARY : SolveTables.SUMMARY).table(List.of(this));
    }

    @Override
    public List<ResultTable> tables() {
        return List.of(solutionTable(), productTable(), summaryTable());
    }

    public Chart chart() {
        SolveMessage message = new SolveMessage(this);
        return new ScheduleChart(
                message.title(),
                message.effort(),
                sameVariables() ? "Side A" : "Line A",
                sameVariables() ? "Side B" : "Line B",
                reading.times(),
                schedule.chartRows(diagnosis::inConflict, !sameVariables()),
                run.convergence().points());
    }
}
