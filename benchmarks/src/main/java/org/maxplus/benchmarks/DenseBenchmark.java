package org.maxplus.benchmarks;

import java.util.List;
import org.maxplus.core.AlternatingMethod;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Random 2000 × 2000 systems, which take from about 40 to 800 iterations. */
@State(Scope.Benchmark)
public class DenseBenchmark {
    static final int SIZE = 2000;

    private final List<Problem> problems = Systems.eachSeed(seed -> Systems.random(SIZE, seed));

    @Benchmark
    public void ours(Blackhole sink) {
        problems.forEach(problem -> sink.consume(problem.solve()));
    }

    @Benchmark
    public void fromArrays(Blackhole sink) {
        problems.forEach(problem -> sink.consume(problem.solveFromArrays()));
    }

    @Benchmark
    public void oneThread(Blackhole sink) {
        problems.forEach(
                problem -> sink.consume(new AlternatingMethod().withThreads(1).solve(problem.left(), problem.right())));
    }

    @Benchmark
    public void everyIteration(Blackhole sink) {
        problems.forEach(problem ->
                sink.consume(new AlternatingMethod().withShortcuts(false).solve(problem.left(), problem.right())));
    }

    @Benchmark
    public void plain(Blackhole sink) {
        problems.forEach(problem -> sink.consume(problem.solvePlainly()));
    }
}
