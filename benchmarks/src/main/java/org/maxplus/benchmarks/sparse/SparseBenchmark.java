package org.maxplus.benchmarks.sparse;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.maxplus.core.AlternatingMethod;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Solution;
import org.maxplus.core.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A ⊗ x = B ⊗ x on dense systems with ten times the columns, whose stacked identity is all but empty. */
@State(Scope.Benchmark)
public class SparseBenchmark {
    private static final int ROWS = 50;
    private static final int SEEDS = 6;

    private final MaxPlusMatrix[] few = matrices(2_000);
    private final MaxPlusMatrix[] many = matrices(20_000);

    @Benchmark
    public long fewColumns() {
        return solve(few);
    }

    @Benchmark
    public long manyColumns() {
        return solve(many);
    }

    private static MaxPlusMatrix[] matrices(int columns) {
        SplittableRandom random = new SplittableRandom(1);
        MaxPlusMatrix[] matrices = new MaxPlusMatrix[2 * SEEDS];
        long[][] rows = new long[ROWS][];
        for (int k = 0; k < matrices.length; k++) {
            Arrays.setAll(rows, i -> random.longs(columns, 0, 1_000_000).toArray());
            matrices[k] = MaxPlusMatrix.of(rows);
        }
        return matrices;
    }

    private static long solve(MaxPlusMatrix[] sides) {
        long iterations = 0;
        for (int k = 0; k < sides.length; k += 2) {
            Solution solution = new AlternatingMethod().solveSameVariables(sides[k], sides[k + 1]);
            if (solution.status() != Status.SOLVED) {
                throw new IllegalStateException("The system is " + solution.status());
            }
            iterations += solution.iterations();
        }
        return iterations;
    }
}
