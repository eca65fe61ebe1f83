package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** {@link CycleMean} and {@link KleeneStar}. */
class CyclesTest {
    @Property(seed = "1", tries = 2000)
    void theMeanAgreesWithEnumeratingTheCycles(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] a = square(samples, samples.between(1, 6));
        assertMean(a, PlainCycles.meanByEnumeration(a));
    }

    @Property(seed = "2", tries = 50)
    void theMeanOfALargerMatrixAgreesWithItsPowers(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] a = square(samples, samples.between(20, 40));
        assertMean(a, PlainCycles.meanByPowers(a));
    }

    static void assertMean(long[][] a, Optional<BigFraction> expected) {
        Optional<CycleMean> found = CycleMean.of(MaxPlusMatrix.of(a));
        assertThat(found.map(CycleMean::mean)).isEqualTo(expected);
        if (found.isEmpty()) {
            return;
        }
        BigFraction mean = expected.orElseThrow();
        int[] cycle = found.get().cycle();
        assertThat(cycle)
                .doesNotHaveDuplicates()
                .startsWith(IntStream.of(cycle).min().orElseThrow());
        assertThat(PlainCycles.meanOf(a, cycle)).isEqualTo(mean);

        List<Optional<BigFraction>> v = found.get().eigenvector();
        assertThat(v.get(cycle[0])).isPresent();
        for (int i = 0; i < a.length; i++) {
            long[] row = a[i];
            Optional<BigFraction> product = IntStream.range(0, a.length)
                    .filter(j -> row[j] != E)
                    .mapToObj(j -> v.get(j).map(entry -> entry.add(row[j])))
                    .flatMap(Optional::stream)
                    .max(Comparator.naturalOrder());
            assertThat(product).isEqualTo(v.get(i).map(mean::add));
        }
    }

    @Test
    void decimalsGiveExactFractions() {
        double none = Double.NEGATIVE_INFINITY;
        MaxPlusMatrix a = MaxPlusMatrix.of(new double[][] {{none, 0.1, none}, {none, none, 0}, {0, none, none}});
        CycleMean found = CycleMean.of(a).orElseThrow();
        List<BigFraction> v =
                found.eigenvector().stream().map(Optional::orElseThrow).toList();

        assertThat(found.mean()).isEqualTo(new BigFraction(1, 30));
        assertThat(found.cycle()).containsExactly(0, 1, 2);
        assertThat(v.get(0).subtract(v.get(1))).isEqualTo(new BigFraction(2, 30));
    }

    @Property(seed = "3", tries = 600)
    void theStarIsTheSumOfThePowers(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] any = square(samples, samples.chance(4) ? 33 : samples.between(1, 7));
        long excess = PlainCycles.meanByPowers(any)
                .map(mean -> -Math.floorDiv(-mean.getNumeratorAsLong(), mean.getDenominatorAsLong()))
                .orElse(0L);
        long[][] a = Plain.mapFinite(any, v -> v - excess);
        long[][] sum = Plain.identity(a.length);
        for (int k = 1; k < a.length; k++) {
            sum = Plain.times(sum, a);
            for (int i = 0; i < a.length; i++) {
                sum[i][i] = Math.max(sum[i][i], 0);
            }
        }
        assertThat(KleeneStar.of(MaxPlusMatrix.ofUnits(a, 1))).isEqualTo(MaxPlusMatrix.ofUnits(sum, 1));
    }

    @Property(seed = "4", tries = 400)
    void aStarThatDivergesShowsAPositiveCycle(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] a = square(samples, samples.between(2, 6));
        a[0][1] = 8;
        a[1][0] = -7;
        assertThatExceptionOfType(PositiveCycleException.class)
                .isThrownBy(() -> KleeneStar.of(MaxPlusMatrix.of(a)))
                .satisfies(thrown -> {
                    assertThat(PlainCycles.meanOf(a, thrown.cycle())).isGreaterThan(BigFraction.ZERO);
                    assertThat(thrown).hasMessageContaining(Arrays.toString(thrown.cycle()));
                });
    }

    @Test
    void refusesWhatHasNoAnswer() {
        assertThatThrownBy(() -> CycleMean.of(MaxPlusMatrix.of(new long[2][3])))
                .hasMessage("the number of columns of a square matrix must be 2, not 3");
        assertThatThrownBy(() -> KleeneStar.of(Plain.matrix(new long[][] {{Plain.TOP}})))
                .hasMessage("A, entry (0, 0): +∞ is not allowed here");
        long far = -1_000_000_000_000_000_000L;
        assertThatThrownBy(() -> KleeneStar.of(MaxPlusMatrix.of(new long[][] {{E, far, E}, {E, E, far}, {E, E, E}})))
                .isInstanceOf(ArithmeticException.class);
    }

    static long[][] square(Samples samples, int n) {
        long range = samples.chance(80) ? samples.oneOf(1, 3, 100) : samples.oneOf(Samples.MAGNITUDES);
        return samples.matrix(n, n, range, n < 10 ? samples.oneOf(0, 40, 70) : samples.oneOf(0, 85, 95));
    }
}
