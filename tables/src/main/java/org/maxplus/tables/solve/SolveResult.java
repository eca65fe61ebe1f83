package org.maxplus.tables.solve;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.IterationBound;
import org.maxplus.core.Status;
import org.maxplus.tables.internal.gantt.ScheduleChart;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.start.StartChoice;

/**
 * The answer to a two-sided system, in the user's labels.
 *
 * @param bounds null where the matrix on the side of the start has ε
 */
public record SolveResult(
        boolean sameVariables,
        StartChoice start,
        Run run,
        @Nullable IterationBound bounds,
        Schedule schedule,
        Diagnosis diagnosis,
        Reading reading)
        implements Report {

    public Status status() {
        return run.solution().status();
    }

    public long iterations() {
        return run.solution().iterations();
    }

    /** Equation (11) for this run. */
    public @Nullable BigInteger bound() {
        return bounds == null ? null : bounds.bound();
    }

    /** {@code theorem}, {@code optimal}, {@code zero}, {@code random} or {@code given}. */
    public String startName() {
        return start.name();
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

    /** The solution, the products and the summary. */
    @Override
    public List<ResultTable> tables() {
        return List.of(SolveTables.solution(this), SolveTables.products(this), SolveTables.summary(this));
    }

    public ScheduleChart chart() {
        SolveMessage message = new SolveMessage(this);
        return new ScheduleChart(
                message.title(),
                message.effort(),
                sameVariables ? "Side A" : "Line A",
                sameVariables ? "Side B" : "Line B",
                schedule.chartRows(diagnosis::inConflict),
                run.convergence());
    }
}
