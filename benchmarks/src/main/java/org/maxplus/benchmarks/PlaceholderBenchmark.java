package org.maxplus.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Sparse systems with a huge negative number for "not used", and with ε. Square ones are at the edge of solvability. */
@State(Scope.Benchmark)
public class PlaceholderBenchmark {
    private final List<Problem> withPlaceholder =
            Systems.eachSeed(seed -> Systems.sparse(500, -1_000_000_000_000L, seed));
    final List<Problem> withEpsilon = Systems.eachSeed(seed -> Systems.sparse(500, Long.MIN_VALUE, seed));

    @Benchmark
    public void placeholder(Blackhole sink) {
        withPlaceholder.forEach(problem -> sink.consume(problem.solve()));
    }

    @Benchmark
    public void epsilon(Blackhole sink) {
        withEpsilon.forEach(problem -> sink.consume(problem.solve()));
    }
}
