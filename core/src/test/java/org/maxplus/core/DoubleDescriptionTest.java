package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.longs;
import static org.maxplus.core.Plain.vector;
import static org.maxplus.core.PlainGenerators.solves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.junit.jupiter.api.Test;

class DoubleDescriptionTest {
    private static final DoubleDescription METHOD = new DoubleDescription();

    @Property(seed = "1", tries = 1500)
    void findsThePlainMethodsGenerators(@ForAll long seed, @ForAll boolean equation) {
        Samples samples = new Samples(seed);
        int n = samples.between(1, 7);
        Sides sides =
                sameShape(samples, samples.between(1, 5), n, samples.oneOf(1, 2, 5, 1000, 1_000_000_000_000_000L));
        assertSame(solve(sides, equation).generators(), PlainGenerators.of(sides, equation), sides);
    }

    /** Enough partners and breakers for the sieve to sort them. */
    @Property(seed = "8", tries = 20)
    void findsThemAlsoWhereTheyAreMany(@ForAll long seed, @ForAll boolean equation) {
        Samples samples = new Samples(seed);
        Sides sides = sameShape(samples, samples.between(3, 4), samples.between(9, 10), samples.oneOf(2, 6, 1000));
        assertSame(solve(sides, equation).generators(), PlainGenerators.of(sides, equation), sides);
    }

    @Property(seed = "2", tries = 500)
    void separatedVariablesAreXAndThenY(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int n = samples.between(1, 4);
        int k = samples.between(1, 3);
        Sides sides = samples.system(samples.between(1, 4), n, k, samples.oneOf(1, 3, 300));
        Sides joined = new Sides(
                beside(sides.a(), samples.matrix(sides.m(), k, () -> E)),
                beside(samples.matrix(sides.m(), n, () -> E), sides.b()));
        assertSame(METHOD.solve(sides.left(), sides.right()).generators(), PlainGenerators.of(joined, true), sides);
    }

    @Property(seed = "3", tries = 40)
    void eachGeneratorSolvesAndIsNoCombinationOfTheOthers(@ForAll long seed, @ForAll boolean equation) {
        Samples samples = new Samples(seed);
        Sides sides = sameShape(samples, samples.between(3, 6), samples.between(8, 12), samples.oneOf(2, 10, 1000));
        List<long[]> generators = new ArrayList<>(plain(solve(sides, equation).generators()));
        for (int k = 0; k < generators.size(); k++) {
            long[] generator = generators.remove(0);
            assertThat(solves(sides, equation, generator)).isTrue();
            assertThat(PlainGenerators.isCombination(generator, generators)).isFalse();
            generators.add(generator);
        }
        for (int k = 0; k < 10; k++) {
            AlternatingMethod method = new AlternatingMethod().withStart(Start.random(k));
            Solution one = equation
                    ? method.solveSameVariables(sides.left(), sides.right())
                    : method.solveInequality(sides.left(), sides.right());
            assertThat(PlainGenerators.isCombination(longs(one.x()), generators))
                    .isTrue();
        }
    }

    @Property(seed = "4", tries = 150)
    void theCombinationsAreTheSolutionsThatBruteForceFinds(@ForAll long seed, @ForAll boolean equation) {
        Samples samples = new Samples(seed);
        Sides sides = sameShape(samples, samples.between(1, 3), samples.between(1, 4), 2);
        SolutionSet set = solve(sides, equation);
        for (long[] x : Plain.allVectors(sides.n(), Plain.epsilonAnd(-4, 0))) {
            assertThat(set.contains(MaxPlusVector.of(x))).isEqualTo(solves(sides, equation, x));
        }
    }

    @Property(seed = "5", tries = 300)
    void withConstantsThePointsHaveTheExtraVariableAtZero(@ForAll long seed, @ForAll boolean equation) {
        Samples samples = new Samples(seed);
        int n = samples.between(1, 3);
        Sides widened = sameShape(samples, samples.between(1, 3), n + 1, 2);
        MaxPlusMatrix a = MaxPlusMatrix.of(widened.left().getSubMatrix(0, widened.m() - 1, 0, n - 1));
        MaxPlusMatrix b = MaxPlusMatrix.of(widened.right().getSubMatrix(0, widened.m() - 1, 0, n - 1));
        MaxPlusVector c = widened.left().getColumnVector(n);
        MaxPlusVector d = widened.right().getColumnVector(n);
        SolutionSet set = equation ? METHOD.solveSameVariables(a, b, c, d) : METHOD.solveInequality(a, b, c, d);

        List<long[]> rays = PlainGenerators.of(widened, equation);
        List<long[]> points = rays.stream()
                .filter(ray -> ray[n] != E)
                .map(ray -> PlainGenerators.scaled(-ray[n], Arrays.copyOf(ray, n)))
                .sorted(Arrays::compare)
                .toList();
        List<long[]> generators = rays.stream()
                .filter(ray -> ray[n] == E && !points.isEmpty())
                .map(ray -> Arrays.copyOf(ray, n))
                .toList();
        assertSame(set.points(), points, widened);
        assertSame(set.generators(), generators, widened);
        for (long[] x : Plain.allVectors(n, Plain.epsilonAnd(-2, 2))) {
            assertThat(set.contains(MaxPlusVector.of(x))).isEqualTo(solves(widened, equation, Arrays.copyOf(x, n + 1)));
        }
        if (!equation) {
            Solution one = new AlternatingMethod().solveInequality(a, b, c, d);
            assertThat(one.status() == Status.NO_SOLUTION).isEqualTo(points.isEmpty());
            assertThat(set.contains(one.x())).isEqualTo(!points.isEmpty());
        }
    }

    /** More rows are taken, and more columns used, than a word has bits. */
    @Property(seed = "6", tries = 6)
    void independentBlocksHaveTheGeneratorsOfEach(@ForAll long seed, @ForAll boolean equation) {
        Samples samples = new Samples(seed);
        int blocks = 70;
        long[][] a = samples.matrix(3 * blocks, 5 * blocks, () -> E);
        long[][] b = samples.matrix(3 * blocks, 5 * blocks, () -> E);
        List<long[]> expected = new ArrayList<>();
        for (int block = 0; block < blocks; block++) {
            Sides sides = new Sides(samples.matrix(3, 5, 3, 20), samples.matrix(3, 5, 3, 20));
            for (int i = 0; i < 3; i++) {
                System.arraycopy(sides.a()[i], 0, a[3 * block + i], 5 * block, 5);
                System.arraycopy(sides.b()[i], 0, b[3 * block + i], 5 * block, 5);
            }
            for (long[] generator : PlainGenerators.of(sides, equation)) {
                long[] whole = Plain.filled(5 * blocks, E);
                System.arraycopy(generator, 0, whole, 5 * block, 5);
                expected.add(whole);
            }
        }
        expected.sort(Arrays::compare);
        assertSame(solve(new Sides(a, b), equation).generators(), expected, seed);
    }

    @Test
    void isExactInDecimalsAndAtTheLargestMagnitude() {
        assertThat(METHOD.solve(MaxPlusMatrix.of(new double[][] {{0.1}}), MaxPlusMatrix.of(new double[][] {{0.35}}))
                        .generators())
                .containsExactly(MaxPlusVector.of(0, -0.25));

        long most = 1_000_000_000_000_000_000L;
        Sides fits = new Sides(new long[][] {{most, E}}, new long[][] {{E, 0}});
        assertSame(solve(fits, false).generators(), List.of(new long[] {E, 0}, new long[] {-most, 0}), fits);
        Sides passes = new Sides(new long[][] {{-most, E}}, new long[][] {{E, most}});
        assertThatThrownBy(() -> solve(passes, false)).isInstanceOf(ArithmeticException.class);
    }

    /** The first two variables sink by 2 × 10¹⁸ an iteration, which the search for the greatest solution cannot hold. */
    @Test
    void answersWhereOnlyTheIterationWouldOverflow() {
        long most = 1_000_000_000_000_000_000L;
        Sides sides = new Sides(new long[][] {{most, most, E}}, new long[][] {{-most, -most, E}});
        assertSame(solve(sides, false).generators(), List.<long[]>of(new long[] {E, E, 0}), sides);
    }

    @Test
    void stopsPastTheLimitAndNotAtIt() {
        // The larger of five is at most the larger of five others: 5 unit vectors, and 25 pairs.
        long[][] a = {{0, 0, 0, 0, 0, E, E, E, E, E}};
        long[][] b = {{E, E, E, E, E, 0, 0, 0, 0, 0}};
        Sides sides = new Sides(a, b);
        assertThat(METHOD.withMaxGenerators(30)
                        .solveInequality(sides.left(), sides.right())
                        .generators())
                .hasSize(30);
        assertThatThrownBy(() -> METHOD.withMaxGenerators(29).solveInequality(sides.left(), sides.right()))
                .isInstanceOf(GeneratorLimitException.class)
                .hasMessageContaining("more than 29 generators are needed, with 0 of 1 rows done");
        assertThatThrownBy(() -> METHOD.withMaxGenerators(0)).isInstanceOf(MathIllegalArgumentException.class);
    }

    @Test
    void aSystemWithoutSolutionsIsAnsweredWhateverItsSize() {
        Samples samples = new Samples(1);
        Sides sides = new Sides(samples.matrix(200, 60, 1000, 0), samples.matrix(200, 60, 1000, 0));
        assertThat(sides.solve(new AlternatingMethod()).status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(METHOD.withMaxGenerators(1)
                        .solve(sides.left(), sides.right())
                        .generators())
                .isEmpty();
    }

    @Test
    void reportsItsRowsAndCanBeCancelledWithinOne() {
        Samples samples = new Samples(2);
        Sides sides = new Sides(samples.matrix(4, 12, 100, 0), samples.matrix(4, 12, 100, 0));
        List<Long> rows = new ArrayList<>();
        class Watcher implements Monitor {
            private long cancelAt = Long.MAX_VALUE;

            @Override
            public void progress(String task, long done, long total) {
                if (task.contains("generators")) {
                    assertThat(total).isEqualTo(4);
                    rows.add(done);
                }
            }

            @Override
            public boolean isCancelled() {
                return rows.stream().filter(done -> done == cancelAt).count() == 2;
            }
        }
        Watcher watcher = new Watcher();
        METHOD.withMonitor(watcher).solveInequality(sides.left(), sides.right());
        assertThat(rows).isSorted().startsWith(0L).endsWith(4L);

        rows.clear();
        watcher.cancelAt = 2;
        assertThatThrownBy(() -> METHOD.withMonitor(watcher).solveInequality(sides.left(), sides.right()))
                .isInstanceOf(CancellationException.class);
        assertThat(rows).endsWith(1L, 2L, 2L);
    }

    @Test
    void aCombinationMayBeOfAnyVectors() {
        List<MaxPlusVector> generators = List.of(vector(0, 1, E), MaxPlusVector.of(0.5, -7, 0), vector(E, E, E));
        assertThat(SolutionSet.isCombination(MaxPlusVector.of(2.75, 3, 2.25), generators))
                .isTrue();
        assertThat(SolutionSet.isCombination(MaxPlusVector.of(2.74, 3, 2.25), generators))
                .isFalse();
        assertThat(SolutionSet.isCombination(vector(E, 1, E), generators)).isFalse();
        assertThat(SolutionSet.isCombination(vector(E, E), List.of())).isTrue();
        assertThat(SolutionSet.isCombination(vector(E, 0), List.of())).isFalse();
        assertThatThrownBy(() -> SolutionSet.isCombination(vector(0, 0), generators))
                .hasMessageContaining("the length of a generator must be 2, not 3");
        assertThatThrownBy(() -> SolutionSet.isCombination(vector(0, TOP, 0), generators))
                .hasMessageContaining("the vector, entry 1: +∞");
    }

    @Property(seed = "7", tries = 300)
    void theGreatestSolutionOfAnInequalityIsTheGreatestOfBruteForce(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = sameShape(samples, samples.between(1, 3), samples.between(1, 3), 2);
        long[] greatest = Plain.filled(sides.n(), E);
        for (long[] x : Plain.allVectors(sides.n(), Plain.epsilonAnd(-9, 0))) {
            if (solves(sides, false, x)) {
                Arrays.setAll(greatest, j -> Math.max(greatest[j], x[j]));
            }
        }
        Solution solution = new AlternatingMethod().solveInequality(sides.left(), sides.right());
        assertThat(solution.status()).isEqualTo(PlainMethod.status(greatest));
        assertThat(longs(solution.x())).isEqualTo(greatest);
    }

    private static SolutionSet solve(Sides sides, boolean equation) {
        return equation
                ? METHOD.solveSameVariables(sides.left(), sides.right())
                : METHOD.solveInequality(sides.left(), sides.right());
    }

    private static Sides sameShape(Samples samples, int m, int n, long range) {
        long percentEpsilon = samples.oneOf(0, 25, 60);
        return new Sides(samples.matrix(m, n, range, percentEpsilon), samples.matrix(m, n, range, percentEpsilon));
    }

    private static long[][] beside(long[][] left, long[][] right) {
        return IntStream.range(0, left.length)
                .mapToObj(i -> LongStream.concat(LongStream.of(left[i]), LongStream.of(right[i]))
                        .toArray())
                .toArray(long[][]::new);
    }

    private static List<long[]> plain(List<MaxPlusVector> vectors) {
        return vectors.stream().map(Plain::longs).toList();
    }

    private static void assertSame(List<MaxPlusVector> actual, List<long[]> expected, Object system) {
        assertThat(plain(actual).stream().map(Arrays::toString))
                .as("%s", system)
                .isEqualTo(expected.stream().map(Arrays::toString).toList());
    }
}
