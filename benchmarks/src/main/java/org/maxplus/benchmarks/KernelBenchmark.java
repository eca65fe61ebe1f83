package org.maxplus.benchmarks;

import org.maxplus.core.MaxPlusVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A ⊗ x and A* ⊗′ b at 700 × 700, which is small enough to run on one thread. */
@State(Scope.Benchmark)
public class KernelBenchmark {
    private final Problem problem = Systems.random(700, 1);
    private final long[] array = problem.b()[0];
    private final MaxPlusVector vector = MaxPlusVector.of(array);

    @Benchmark
    public Object times() {
        return problem.left().operate(vector);
    }

    @Benchmark
    public Object plainTimes() {
        return PlainLoops.times(problem.a(), array);
    }

    @Benchmark
    public Object residuate() {
        return problem.left().residuate(vector);
    }

    @Benchmark
    public Object plainResiduate() {
        return PlainLoops.residuate(problem.a(), array);
    }
}
