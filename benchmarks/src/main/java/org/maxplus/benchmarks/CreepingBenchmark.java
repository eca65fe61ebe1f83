package org.maxplus.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The three-row system whose plain iteration count is the size of its entries. */
@State(Scope.Benchmark)
public class CreepingBenchmark {
    private final Problem small = Systems.creeping(1000);
    private final Problem large = Systems.creeping(1_000_000_000_000_000L);

    @Benchmark
    public Object small() {
        return small.solve();
    }

    @Benchmark
    public Object large() {
        return large.solve();
    }
}
