package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.longs;
import static org.maxplus.core.Plain.vector;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The starts and the bounds, against their definitions through Ã and against the paper's figures. */
class IterationBoundTest {
    private static final MaxPlusMatrix EXAMPLE = MaxPlusMatrix.of(new long[][] {{1, 3, 5}, {2, -1, 4}, {-9, 4, 6}});

    /** Examples 4.3 and 4.6, and the ten matrices of Table 1, with Ω = 2(1 + T) where the paper prints 2T. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 3 5 2 -1 4 -9 4 6       | [15, 5, 0]  | 28 | 32 | false
            -1 -3 0 -2 2 1 1 0 -1     | [4, 3, 2]   | 10 | 10 | true
            -10 1 -3 3 -10 -6 1 3 9   | [11, 13, 9] | 28 | 28 | false
            -10 -4 5 -1 9 2 6 10 6    | [15, 9, 7]  | 20 | 32 | false
            -2 -2 5 2 -3 -5 5 7 -9    | [7, 7, 16]  | 34 | 34 | false
            -3 2 -4 -4 -8 0 -6 -3 -3  | [5, 8, 6]   | 18 | 18 | false
            -6 -7 -9 5 4 -2 8 -3 -4   | [0, 11, 12] | 22 | 26 | false
            -2 6 -4 -8 4 -5 -6 1 -6   | [12, 0, 10] | 12 | 26 | false
            8 1 -8 9 4 4 -5 7 -8      | [12, 7, 16] | 26 | 34 | false
            10 -10 9 4 -2 -4 -10 -2 2 | [12, 20, 8] | 34 | 42 | false
            -5 -3 7 2 7 10 -3 -2 2    | [12, 10, 0] | 16 | 26 | false
            9 9 -10 1 2 2 8 3 -10     | [1, 5, 19]  | 40 | 40 | true
            """)
    void reproducesThePapersFigures(String entries, String start, long bound, long theoremBound, boolean lemma) {
        long[] flat =
                Arrays.stream(entries.split(" ")).mapToLong(Long::parseLong).toArray();
        MaxPlusMatrix a = MaxPlusMatrix.of(IntStream.range(0, 3)
                .mapToObj(i -> Arrays.copyOfRange(flat, 3 * i, 3 * i + 3))
                .toArray(long[][]::new));
        MaxPlusVector x = Start.theorem().vectorFor(a);

        assertThat(x).hasToString(start);
        assertThat(IterationBound.of(a, x).bound()).isEqualTo(bound);
        assertThat(IterationBound.of(a, x).theoremBound()).isEqualTo(theoremBound);
        assertThat(IterationBound.lemmaHolds(a)).isEqualTo(lemma);
    }

    @Property(seed = "1", tries = 600)
    void agreesWithTheDefinitions(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] a = finiteMatrix(samples);
        MaxPlusMatrix matrix = MaxPlusMatrix.of(a);
        int n = a[0].length;
        long[][] tilde = Plain.times(Plain.conjugate(a), a);
        long[] maxima = Plain.times(tilde, new long[n]);
        boolean lemma =
                IntStream.range(0, n).allMatch(j -> IntStream.range(0, n).anyMatch(i -> tilde[i][j] == maxima[i]));
        long[] x = samples.vector(n, samples.oneOf(3, 1L << 29, 1L << 40));
        IterationBound bound = IterationBound.of(matrix, vector(x));

        assertThat(longs(IterationBound.differenceMatrix(matrix, Monitor.NONE))).isDeepEqualTo(tilde);
        assertThat(longs(Start.theorem().vectorFor(matrix))).isEqualTo(maxima);
        assertThat(IterationBound.lemmaHolds(matrix)).isEqualTo(lemma);
        assertThat(bound.spread()).isEqualTo(MaxPlus.of(spread(tilde, x)));
        assertThat(bound.bound()).isEqualTo(formula(n, spread(tilde, x)));
        assertThat(bound.theoremBound())
                .isEqualTo(formula(n, LongStream.of(maxima).max().orElseThrow()));

        BigInteger atTheoremStart = IterationBound.of(matrix, vector(maxima)).bound();
        assertThat(atTheoremStart).isBetween(lemma ? bound.theoremBound() : BigInteger.ZERO, bound.theoremBound());
    }

    @Property(seed = "2", tries = 150)
    void noStartHasASmallerSpreadThanTheOptimalOne(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int n = samples.between(1, 4);
        long[][] a = samples.matrix(samples.between(1, 5), n, 4, 0);
        long[][] tilde = Plain.times(Plain.conjugate(a), a);
        long least = Long.MAX_VALUE;
        for (long[] x : Plain.allVectors(n - 1, LongStream.rangeClosed(-9, 9).toArray())) {
            least = Math.min(least, spread(tilde, Arrays.copyOf(x, n)));
        }
        assertThat(spread(tilde, longs(Start.optimal().vectorFor(MaxPlusMatrix.of(a)))))
                .isEqualTo(least);
    }

    @Property(seed = "3", tries = 150)
    void theOptimalSpreadIsTheCycleMeanRoundedUp(@ForAll long seed) {
        long[][] a = finiteMatrix(new Samples(seed));
        long[][] tilde = Plain.times(Plain.conjugate(a), a);
        long spread = spread(tilde, longs(Start.optimal().vectorFor(MaxPlusMatrix.of(a))));

        assertThat(PlainCycles.meanByPowers(tilde).orElseThrow())
                .isLessThanOrEqualTo(new BigFraction(spread))
                .isGreaterThan(new BigFraction(spread - 1));
    }

    @Test
    void theOptimalStartBeatsTheTheoremsOnThePapersExample() {
        assertThat(IterationBound.of(EXAMPLE, Start.optimal().vectorFor(EXAMPLE))
                        .bound())
                .isEqualTo(18);
    }

    @Test
    void decimalsCountInTheLastPlaceThatTheyNeed() {
        MaxPlusMatrix tenths = MaxPlusMatrix.ofUnits(Plain.mapFinite(longs(EXAMPLE), v -> 100 * v), 3);
        IterationBound bound = IterationBound.of(tenths, Start.theorem().vectorFor(tenths));
        assertThat(bound.spread()).isEqualTo(MaxPlus.of(1.3));
        assertThat(bound.bound()).isEqualTo(28);
        assertThat(IterationBound.of(tenths, Start.optimal().vectorFor(tenths)).bound())
                .isEqualTo(18);

        MaxPlusMatrix finer = MaxPlusMatrix.of(new double[][] {{0.25}, {0}, {0}});
        Solution solution = new AlternatingMethod().solve(EXAMPLE, finer);
        assertThat(IterationBound.of(EXAMPLE, finer, solution).orElseThrow().bound())
                .isEqualTo(2 * (1 + 1300));
    }

    @Test
    void theBoundMayPassTheRangeOfLong() {
        long[][] a = new long[1][10_001];
        a[0][0] = 1_000_000_000_000_000L;
        assertThat(IterationBound.of(MaxPlusMatrix.of(a), vector(new long[10_001]))
                        .bound())
                .isEqualTo("10000000000000010000");
    }

    @Test
    void theBoundForOneMachineIsZero() {
        assertThat(IterationBound.of(MaxPlusMatrix.of(new long[][] {{1}, {4}}), vector(0))
                        .bound())
                .isZero();
    }

    @Test
    void aRandomStartFollowsItsSeedAndSpansTheEntries() {
        long[][] a = {Plain.filled(200, Plain.E)};
        assertThat(longs(Start.random(1).vectorFor(MaxPlusMatrix.of(a)))).containsOnly(0);
        a[0][0] = -20;
        a[0][1] = 10;
        MaxPlusMatrix matrix = MaxPlusMatrix.ofUnits(a, 2);

        assertThat(Plain.units(Start.random(1).vectorFor(matrix), 1)).containsOnly(-2, -1, 0, 1);
        assertThat(Start.random(1).vectorFor(matrix))
                .isEqualTo(Start.random(1).vectorFor(matrix))
                .isNotEqualTo(Start.random(2).vectorFor(matrix));
    }

    @Test
    void aGivenStartIsCopied() {
        MaxPlusVector given = vector(1, 2, 3);
        Start start = Start.of(given);
        given.setEntry(0, MaxPlus.EPSILON);
        start.vectorFor(EXAMPLE).setEntry(1, MaxPlus.EPSILON);

        assertThat(longs(start.vectorFor(EXAMPLE))).containsExactly(1, 2, 3);
    }

    @Test
    void namesTheEpsilonThatIsInTheWay() {
        MaxPlusMatrix a = MaxPlusMatrix.identity(2);
        assertThatThrownBy(() -> Start.optimal().vectorFor(a)).hasMessageStartingWith("A, entry (0, 1): ε");
        assertThatThrownBy(() -> IterationBound.of(a, vector(0, 0))).hasMessageStartingWith("A, entry (0, 1): ε");
        assertThatThrownBy(() -> IterationBound.lemmaHolds(a)).hasMessageStartingWith("A, entry (0, 1): ε");
    }

    private static long[][] finiteMatrix(Samples samples) {
        boolean large = samples.chance(10);
        long range = samples.chance(70) ? samples.oneOf(1, 3, 100) : samples.oneOf(Samples.MAGNITUDES);
        return samples.matrix(
                large ? 40 : samples.between(1, 6), large ? samples.between(26, 36) : samples.between(1, 6), range, 0);
    }

    /** x* ⊗ Ã ⊗ x. */
    private static long spread(long[][] tilde, long[] x) {
        return Plain.times(new long[][] {Plain.mapFinite(x, v -> -v)}, Plain.times(tilde, x))[0];
    }

    private static BigInteger formula(int n, long spread) {
        return BigInteger.valueOf(n - 1).multiply(BigInteger.valueOf(spread).add(BigInteger.ONE));
    }
}
