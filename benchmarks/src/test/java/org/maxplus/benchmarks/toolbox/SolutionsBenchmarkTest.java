package org.maxplus.benchmarks.toolbox;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SolutionsBenchmarkTest {
    @Test
    void weFindAsManyGeneratorsAsTplib() {
        SolutionsBenchmark benchmark = new SolutionsBenchmark();
        assertThat(benchmark.tenRows()).isEqualTo(981);
        assertThat(benchmark.eightRows()).isEqualTo(5141);
    }
}
