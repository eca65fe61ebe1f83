package org.maxplus.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A 2000 × 2000 system with so many ties that it ends within five iterations. */
@State(Scope.Benchmark)
public class QuickBenchmark {
    final Problem problem = Systems.random(2000, 2000, 500, 1);

    @Benchmark
    public Object ours() {
        return problem.solve();
    }

    @Benchmark
    public Object fromArrays() {
        return problem.solveFromArrays();
    }

    @Benchmark
    public Object plain() {
        return problem.solvePlainly();
    }
}
