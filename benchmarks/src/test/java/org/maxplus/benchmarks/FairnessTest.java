package org.maxplus.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.maxplus.benchmarks.report.Comparison;
import org.maxplus.core.AlternatingMethod;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Solution;
import org.maxplus.core.Status;

/** The benchmarks compare like with like, on the systems that they claim. */
class FairnessTest {
    @Test
    void plainLoopsDoTheSameWork() {
        for (Problem problem : Systems.eachSeed(seed -> Systems.random(60, seed))) {
            PlainLoops.Answer plain = problem.solvePlainly();
            Solution ours = new AlternatingMethod().withShortcuts(false).solve(problem.left(), problem.right());
            assertThat(ours.iterations()).isEqualTo(plain.iterations());
            assertThat(ours.status()).isEqualTo(plain.solved() ? Status.SOLVED : Status.NO_SOLUTION);
            if (plain.solved()) {
                assertThat(ours.x()).isEqualTo(MaxPlusVector.of(plain.x()));
                assertThat(ours.y()).isEqualTo(MaxPlusVector.of(plain.y()));
            }
        }
    }

    @Test
    void theQuickSystemEndsWithinFiveIterations() {
        assertThat(new QuickBenchmark().problem.solvePlainly().iterations()).isBetween(2L, 5L);
    }

    @Test
    void theSparseSystemsLieOnBothSidesOfTheEdge() {
        assertThat(new PlaceholderBenchmark().withEpsilon)
                .extracting(problem -> problem.solve().status())
                .contains(Status.SOLVED, Status.NO_SOLUTION);
    }

    @Test
    void aMissedTargetIsCalledSo() {
        Map<String, Double> scores = Map.of("ours", 2.0, "other", 8.0);
        assertThat(new Comparison("", "ours", "other", true, 5).report(scores)).contains("4.00 times faster", "MISSED");
        assertThat(new Comparison("", "other", "ours", false, 5).report(scores))
                .contains("4.00 times as much", ": met");
    }
}
