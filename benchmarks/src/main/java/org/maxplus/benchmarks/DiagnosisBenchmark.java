package org.maxplus.benchmarks;

import java.util.List;
import java.util.stream.LongStream;
import org.maxplus.core.Conflict;
import org.maxplus.core.NearestSchedule;
import org.maxplus.core.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The conflict and the nearest schedule of the first three unsolvable random 500 × 500 systems. */
@State(Scope.Benchmark)
public class DiagnosisBenchmark {
    private final List<Problem> problems = LongStream.iterate(1, seed -> seed + 1)
            .mapToObj(seed -> Systems.random(500, seed))
            .filter(problem -> problem.solve().status() == Status.NO_SOLUTION)
            .limit(3)
            .toList();

    @Benchmark
    public void solve(Blackhole sink) {
        problems.forEach(problem -> sink.consume(problem.solve()));
    }

    @Benchmark
    public void nearest(Blackhole sink) {
        problems.forEach(problem -> sink.consume(NearestSchedule.find(problem.left(), problem.right())));
    }

    @Benchmark
    public void conflict(Blackhole sink) {
        problems.forEach(problem -> sink.consume(Conflict.find(problem.left(), problem.right())));
    }
}
