package org.maxplus.benchmarks;

import java.util.List;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** 100,000 systems of size 3 × 3, where the cost of a call outweighs the arithmetic. */
@State(Scope.Benchmark)
public class TinyBenchmark {
    private final List<Problem> problems = LongStream.range(0, 100_000)
            .mapToObj(seed -> Systems.random(3, 3, 21, seed))
            .toList();

    @Benchmark
    public void ours(Blackhole sink) {
        problems.forEach(problem -> sink.consume(problem.solve()));
    }

    @Benchmark
    public void fromArrays(Blackhole sink) {
        problems.forEach(problem -> sink.consume(problem.solveFromArrays()));
    }

    @Benchmark
    public void plain(Blackhole sink) {
        problems.forEach(problem -> sink.consume(problem.solvePlainly()));
    }
}
