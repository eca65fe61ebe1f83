package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.longs;
import static org.maxplus.core.Plain.vector;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OneSidedSystemTest {
    @Property(seed = "1", tries = 800)
    void agreesWithCountingTheSolutions(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int n = samples.between(1, 3);
        long[][] a = samples.matrix(samples.between(1, 4), n, 2, samples.oneOf(0, 40));
        long[] b = samples.chance(60)
                ? Plain.times(a, samples.matrix(1, n, 1, 10)[0])
                : samples.matrix(1, a.length, 3, 10)[0];
        int solutions = 0;
        for (long[] x : Plain.allVectors(n, Plain.epsilonAnd(-5, 5))) {
            solutions += Arrays.equals(Plain.times(a, x), b) ? 1 : 0;
        }
        OneSidedSystem system = OneSidedSystem.solve(MaxPlusMatrix.of(a), vector(b));

        long[] completion = Plain.times(a, Plain.residuate(a, b));
        assertThat(system.isSolved()).isEqualTo(solutions > 0);
        assertThat(system.isUnique()).isEqualTo(solutions == 1);
        assertThat(longs(system.x())).isEqualTo(Plain.residuate(a, b));
        assertThat(longs(system.completion())).isEqualTo(completion);
        assertThat(system.unmetRows())
                .isEqualTo(IntStream.range(0, b.length)
                        .filter(i -> completion[i] < b[i])
                        .toArray());
        for (int i = 0; i < b.length; i++) {
            long slack = completion[i] == b[i] ? 0 : completion[i] == E ? TOP : b[i] - completion[i];
            assertThat(longs(system.slack())[i]).isEqualTo(slack);
        }
    }

    @Test
    void deadlinesMayHaveOtherDecimals() {
        OneSidedSystem system = OneSidedSystem.solve(
                MaxPlusMatrix.of(new double[][] {{0.1, 0.2}, {0.1, 0}}), MaxPlusVector.of(0.3, 1.25));

        assertThat(system.x()).isEqualTo(MaxPlusVector.of(0.2, 0.1));
        assertThat(system.slack()).isEqualTo(MaxPlusVector.of(0, 0.95));
    }

    @Test
    void anInfiniteDeadlineHoldsNothingBack() {
        OneSidedSystem system = OneSidedSystem.solve(MaxPlusMatrix.of(new long[][] {{1}, {2}}), vector(TOP, 5));

        assertThat(longs(system.x())).containsExactly(3);
        assertThat(longs(system.slack())).containsExactly(TOP, 0);
    }

    @Test
    void namesDeadlinesOfTheWrongLength() {
        assertThatThrownBy(() -> OneSidedSystem.solve(MaxPlusMatrix.identity(2), vector(1)))
                .hasMessage("the length of b must be 2, not 1");
    }
}
