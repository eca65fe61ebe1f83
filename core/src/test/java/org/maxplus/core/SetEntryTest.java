package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Entries that are set one by one, against a plain array and the rule of what can be held. */
class SetEntryTest {
    private static final List<MaxPlus> VALUES = Stream.concat(
                    Stream.of(MaxPlus.EPSILON, MaxPlus.INFINITY),
                    Stream.of("0", "-7", "0.5", "1e-9", "-1e-15", "1000", "1001", "1e9", "-1e17", "1e18", "268435457")
                            .map(text -> MaxPlus.of(new BigDecimal(text))))
            .toList();

    @Property(seed = "1", tries = 150)
    void anEntryIsTakenExactlyWhenAllFitOneUnit(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int side = (int) samples.oneOf(2, 12, 40);
        MaxPlus[] plain = new MaxPlus[side * side];
        MaxPlus first = VALUES.get(samples.between(0, 3));
        Arrays.fill(plain, first);
        MaxPlusVector vector = MaxPlusVector.of(plain);
        MaxPlusMatrix matrix = MaxPlusMatrix.of(MaxPlusMatrix.identity(side).map(any -> first));
        int places = (int) samples.oneOf(2, 4, plain.length);
        for (int step = 0; step < 80; step++) {
            int k = samples.between(0, places - 1) * 7 % plain.length;
            MaxPlus old = plain[k];
            MaxPlus value = VALUES.get(samples.between(0, VALUES.size() - 1));
            plain[k] = value;
            for (Runnable set : List.<Runnable>of(
                    () -> vector.setEntry(k, value), () -> matrix.setEntry(k / side, k % side, value))) {
                if (fitOneUnit(plain)) {
                    set.run();
                } else {
                    assertThatThrownBy(set::run).isInstanceOf(ArithmeticException.class);
                }
            }
            plain[k] = fitOneUnit(plain) ? value : old;
            assertThat(vector.getEntry(k))
                    .isEqualTo(matrix.getEntry(k / side, k % side))
                    .isEqualTo(plain[k]);
            if (samples.chance(5) || step == 79) {
                assertThat(vector.copy().toArray()).isEqualTo(plain);
                assertThat(Arrays.stream(matrix.copy().getData())
                                .flatMap(Arrays::stream)
                                .toArray())
                        .isEqualTo(plain);
                assertThat(matrix.isFinite())
                        .isEqualTo(vector.isFinite())
                        .isEqualTo(Arrays.stream(plain).allMatch(MaxPlus::isFinite));
            }
        }
    }

    private static boolean fitOneUnit(MaxPlus[] values) {
        List<BigDecimal> finite = Arrays.stream(values)
                .distinct()
                .filter(MaxPlus::isFinite)
                .map(MaxPlus::toBigDecimal)
                .toList();
        int places = finite.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        return finite.stream()
                .allMatch(value -> value.abs().movePointRight(places).compareTo(new BigDecimal("1e18")) <= 0);
    }

    @Test
    void aSubVectorIsSetWholeOrNotAtAll() {
        MaxPlusVector vector = MaxPlusVector.of(1, 2, 1_000_000_000_000_000_000L);

        assertThatThrownBy(() -> vector.setSubVector(0, MaxPlusVector.of(5, 0.5)))
                .isInstanceOf(ArithmeticException.class);
        vector.setSubVector(0, vector);
        assertThat(vector).hasToString("[1, 2, 1000000000000000000]");
        vector.setSubVector(1, MaxPlusVector.of(0.5, 3));
        assertThat(vector).hasToString("[1, 0.5, 3]");
    }

    @Test
    void threadsMayShareAVectorThatWasJustSet() {
        for (int round = 0; round < 200; round++) {
            MaxPlusVector vector = MaxPlusVector.of(Plain.filled(2000, 1));
            vector.setEntry(5, MaxPlus.of(0.5));

            assertThat(IntStream.range(0, 8)
                            .parallel()
                            .mapToObj(k -> (k % 2 == 0 ? vector : vector.copy())
                                    .getSubVector(4, 2)
                                    .toString()))
                    .containsOnly("[1, 0.5]");
        }
    }
}
