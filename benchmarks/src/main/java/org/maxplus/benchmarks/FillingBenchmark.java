package org.maxplus.benchmarks;

import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.openjdk.jmh.annotations.Benchmark;

/** As many calls of setEntry on ten small vectors and matrices as on one with ten times the entries. */
public class FillingBenchmark {
    private static final int COLUMNS = 200;
    private static final MaxPlus FINE = MaxPlus.of(1e-9);
    private static final MaxPlus LARGE = MaxPlus.of(1e18);

    @Benchmark
    public int small() {
        int filled = 0;
        for (int round = 0; round < 10; round++) {
            filled += fill(40_000);
        }
        return filled;
    }

    @Benchmark
    public int large() {
        return fill(400_000);
    }

    /** First one entry swings between values that share no unit; then decimals go in from the last index down. */
    private static int fill(int entries) {
        MaxPlusVector vector = MaxPlusVector.of(new long[entries]);
        MaxPlusMatrix matrix = MaxPlusMatrix.identity(1).createMatrix(entries / COLUMNS, COLUMNS);
        for (int k = 0; k < entries; k++) {
            vector.setEntry(0, k % 2 == 0 ? LARGE : FINE);
            matrix.setEntry(0, 0, k % 2 == 0 ? LARGE : FINE);
        }
        for (int k = entries - 1; k >= 0; k--) {
            MaxPlus value = MaxPlus.of(k % 1000 + 0.25);
            vector.setEntry(k, value);
            matrix.setEntry(k / COLUMNS, k % COLUMNS, value);
        }
        return vector.isFinite() && matrix.isFinite() ? entries : 0;
    }
}
