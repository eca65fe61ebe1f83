package org.maxplus.benchmarks;

import org.maxplus.core.AlternatingMethod;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Solution;

/** One system, in the storage of each contender. */
record Problem(long[][] a, long[][] b, MaxPlusMatrix left, MaxPlusMatrix right) {
    Problem(long[][] a, long[][] b) {
        this(a, b, MaxPlusMatrix.of(a), MaxPlusMatrix.of(b));
    }

    Solution solve() {
        return new AlternatingMethod().solve(left, right);
    }

    Solution solveFromArrays() {
        return new Problem(a, b).solve();
    }

    PlainLoops.Answer solvePlainly() {
        return PlainLoops.solve(a, b);
    }
}
