package org.maxplus.benchmarks;

import org.hipparchus.linear.BlockFieldMatrix;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The product of two 512 × 512 matrices. */
@State(Scope.Benchmark)
public class ProductBenchmark {
    private final Problem problem = Systems.random(512, 1);
    private final Problem wide = Systems.random(512, 512, 1_000_000_000_000_000L, 1);
    private final MaxPlusMatrix zeros = MaxPlusMatrix.of(new long[512][512]);
    private final BlockFieldMatrix<MaxPlus> left =
            new BlockFieldMatrix<>(problem.left().getData());
    private final BlockFieldMatrix<MaxPlus> right =
            new BlockFieldMatrix<>(problem.right().getData());

    @Benchmark
    public Object ours() {
        return problem.left().multiply(problem.right());
    }

    /** With equal entries on the left, no row on the right can be skipped. */
    @Benchmark
    public Object nothingSkipped() {
        return zeros.multiply(problem.right());
    }

    @Benchmark
    public Object wide() {
        return wide.left().multiply(wide.right());
    }

    @Benchmark
    public Object hipparchus() {
        return left.multiply(right);
    }
}
