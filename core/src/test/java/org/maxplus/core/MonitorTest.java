package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MonitorTest {
    private record Report(String task, long done, long total) {}

    private static final class Recorder implements Monitor {
        private final List<Report> reports = new ArrayList<>();
        private final int cancelAt;

        Recorder(int cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void progress(String task, long done, long total) {
            reports.add(new Report(task, done, total));
        }

        @Override
        public boolean isCancelled() {
            return reports.size() >= cancelAt;
        }
    }

    static Stream<Named<Consumer<Monitor>>> longWork() {
        Samples samples = new Samples(1);
        MaxPlusMatrix a = MaxPlusMatrix.of(samples.matrix(30, 5, 1000, 0));
        MaxPlusMatrix b = MaxPlusMatrix.of(samples.matrix(30, 5, 1000, 0));
        AlternatingMethod method = new AlternatingMethod();
        return Stream.of(
                named("solve", monitor -> method.withMonitor(monitor).solve(a, b)),
                named(
                        "same variables",
                        monitor ->
                                method.withShortcuts(false).withMonitor(monitor).solveSameVariables(a, b)),
                named("optimal start", monitor -> Start.optimal().vectorFor(a, monitor)),
                named("Ã", monitor -> IterationBound.differenceMatrix(a, monitor)),
                named("conflict", monitor -> Conflict.find(a, b, monitor)),
                named("plan", monitor -> new Planner().withMonitor(monitor).plan(a, b)),
                named("nearest", monitor -> NearestSchedule.find(a, b, monitor)));
    }

    @ParameterizedTest
    @MethodSource("longWork")
    void reportsProgressAndStopsAtOnceWhenCancelled(Consumer<Monitor> work) {
        Recorder watching = new Recorder(Integer.MAX_VALUE);
        work.accept(watching);
        assertThat(watching.reports)
                .isNotEmpty()
                .allMatch(report -> report.done() >= 0 && (report.total() == 0 || report.done() <= report.total()));

        Recorder cancelling = new Recorder((watching.reports.size() + 1) / 2);
        assertThatThrownBy(() -> work.accept(cancelling)).isInstanceOf(CancellationException.class);
        assertThat(cancelling.reports).hasSize(cancelling.cancelAt);
    }

    @Test
    void cancelsARunThatWouldNotEnd() {
        Recorder recorder = new Recorder(100);
        AlternatingMethod method = new AlternatingMethod()
                .withShortcuts(false)
                .withMaxIterations(1L << 60)
                .withMonitor(recorder);

        assertThatThrownBy(() -> Sides.creeping(1_000_000_000_000_000L).solve(method))
                .isInstanceOf(CancellationException.class)
                .hasMessage("cancelled while iterating");
        assertThat(recorder.reports).endsWith(new Report("iterating", 100, 1L << 60));
    }
}
