package org.maxplus.benchmarks;

import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Start;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The two computed starts at 1000 × 1000. */
@State(Scope.Benchmark)
public class StartBenchmark {
    private final MaxPlusMatrix a = Systems.random(1000, 1).left();

    @Benchmark
    public Object theorem() {
        return Start.theorem().vectorFor(a);
    }

    @Benchmark
    public Object optimal() {
        return Start.optimal().vectorFor(a);
    }
}
