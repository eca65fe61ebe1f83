package org.maxplus.benchmarks;

import org.maxplus.core.AlternatingMethod;
import org.maxplus.core.Solution;
import org.maxplus.core.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The same number of iterations on a system, and on one with ten times the entries. */
@State(Scope.Benchmark)
public class GrowthBenchmark {
    private static final int ITERATIONS = 30;

    private final Problem small = Systems.random(1581, 1);
    private final Problem large = Systems.random(5000, 1);

    @Benchmark
    public Object small() {
        return iterate(small);
    }

    @Benchmark
    public Object large() {
        return iterate(large);
    }

    /** Builds the matrices too, so that the memory counted includes them. */
    private static Solution iterate(Problem arrays) {
        Problem problem = new Problem(arrays.a(), arrays.b());
        Solution solution = new AlternatingMethod()
                .withShortcuts(false)
                .withMaxIterations(ITERATIONS)
                .solve(problem.left(), problem.right());
        if (solution.status() != Status.UNDECIDED) {
            throw new IllegalStateException("The system ended before iteration " + ITERATIONS);
        }
        return solution;
    }
}
