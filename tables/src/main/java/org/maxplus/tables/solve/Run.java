package org.maxplus.tables.solve;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.maxplus.core.AlternatingMethod;
import org.maxplus.core.Iterate;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.Solution;
import org.maxplus.core.Start;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.result.LineSchedule;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;

/**
 * One watched run of the Alternating Method.
 *
 * @param time of the start and the iterations
 */
public record Run(Solution solution, Duration time, Convergence convergence) {
    static Run of(
            Start start,
            SolveOptions options,
            TimeScale times,
            Labels machinesA,
            Labels machinesB,
            Monitor monitor,
            Function<AlternatingMethod, Solution> solve) {
        long limit = options.maxIterations().orElse(Long.MAX_VALUE);
        if (limit < 1) {
            throw new InputException("The most iterations must be at least 1, not " + limit + ".");
        }
        AlternatingMethod method = new AlternatingMethod()
                .withStart(start)
                .withShortcuts(options.shortcuts())
                .withMaxIterations(limit)
                .withMonitor(monitor);
        Convergence convergence = new Convergence();
        Consumer<Row> trace = options.trace() == null ? null : options.trace().apply(times);
        if (trace != null || options.convergence()) {
            method = method.withTrace(iterate -> {
                convergence.add(iterate);
                if (trace != null) {
                    traceLine(iterate, "A", machinesA, iterate.x(), trace);
                    traceLine(iterate, "B", machinesB, iterate.y(), trace);
                }
            });
        }
        long began = System.nanoTime();
        Solution solution = solve.apply(method);
        return new Run(solution, Duration.ofNanos(System.nanoTime() - began), convergence);
    }

    private static void traceLine(
            Iterate iterate, String line, Labels machines, MaxPlusVector starts, Consumer<Row> trace) {
        for (int j = 0; j < starts.getDimension(); j++) {
            MaxPlus start = starts.getEntry(j);
            // Before the first iteration only one line has start times.
            if (iterate.iteration() > 0 || start.isFinite()) {
                trace.accept(SolveTables.TRACE.row(
                        new SolveTables.TraceStep(iterate, line, LineSchedule.variable(machines, j), start)));
            }
        }
    }
}
