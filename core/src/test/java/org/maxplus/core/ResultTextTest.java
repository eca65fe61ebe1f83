package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResultTextTest {
    private final MaxPlusMatrix a = MaxPlusMatrix.of(new long[][] {{0, 3}, {4, 0}});

    @Test
    void resultsSayWhatTheyHold() {
        assertThat(CycleMean.of(a).orElseThrow()).hasToString("mean 7 / 2 on the cycle [0, 1]");
        assertThat(OneSidedSystem.solve(a, MaxPlusVector.of(3, 4))).hasToString("solved uniquely: x = [0, 0]");
        assertThat(OneSidedSystem.solve(a, MaxPlusVector.of(0, 9))).hasToString("unmet rows [1]: x = [0, -3]");
        assertThat(IterationBound.of(a, MaxPlusVector.of(0, 0))).hasToString("spread 4, bound 5, theorem's bound 5");
    }
}
