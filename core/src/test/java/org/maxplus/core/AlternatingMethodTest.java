package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.longs;
import static org.maxplus.core.SolutionChecks.assertAnswer;
import static org.maxplus.core.SolutionChecks.from;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.BlockFieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlternatingMethodTest {
    private static final AlternatingMethod FAST = new AlternatingMethod();
    private static final AlternatingMethod PLAIN = FAST.withShortcuts(false);

    /** With entries in −2…2 and three machines, a finite start time of the answer lies within 3 · 4 of zero. */
    @Property(seed = "1", tries = 400)
    void findsTheGreatestScheduleThatBruteForceFinds(@ForAll long seed) {
        Sides sides = new Samples(seed).tiny();
        long[] greatest = Plain.filled(sides.m(), E);
        for (long[] x : Plain.allVectors(sides.n(), Plain.epsilonAnd(-16, 0))) {
            long[] z = Plain.times(sides.a(), x);
            if (Arrays.equals(z, Plain.times(sides.b(), Plain.residuate(sides.b(), z)))) {
                Arrays.setAll(greatest, i -> Math.max(greatest[i], z[i]));
            }
        }
        Solution solution = sides.solve(FAST.withStart(Start.zero()));

        assertThat(solution.status()).isEqualTo(PlainMethod.status(greatest));
        long[] z = longs(solution.completion());
        assertThat(IntStream.range(0, z.length)).allMatch(i -> greatest[i] <= z[i]);
        assertAnswer(sides, solution, PlainMethod.completions(sides, new long[sides.n()]));
    }

    @Property(seed = "2", tries = 400)
    void everyStartGivesTheLatestScheduleBelowIt(@ForAll long seed) {
        Sides sides = new Samples(seed).small();
        for (Start start : starts(sides, seed)) {
            Solution solution = sides.solve(FAST.withStart(start));
            Sides run = solution.startedFromB() ? sides.swapped() : sides;
            assertThat(solution.start()).isEqualTo(start.vectorFor(run.left()));
            assertAnswer(sides, solution, PlainMethod.completions(run, longs(solution.start())));
        }
    }

    @Property(seed = "3", tries = 1500)
    void iterationsNeverPassTheBound(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int m = samples.between(1, 7);
        long range = samples.oneOf(1, 2, 5, 100);
        Sides sides = new Sides(
                samples.matrix(m, samples.between(2, 5), range, 0),
                samples.matrix(m, samples.between(1, 5), range, samples.oneOf(0, 30)));
        for (Start start : starts(sides, seed)) {
            for (AlternatingMethod method : List.of(PLAIN, FAST)) {
                Solution solution = sides.solve(method.withStart(start));
                IterationBound bound =
                        IterationBound.of(sides.left(), sides.right(), solution).orElseThrow();
                assertThat(BigInteger.valueOf(solution.iterations())).isLessThanOrEqualTo(bound.bound());
            }
        }
    }

    /** x_0 first rises from −19 to 10, and then x sinks by one in two iterations: below x(0) only after 63. */
    @Test
    void stopsAtTheBoundWhenNoOtherTestHasFired() {
        Sides sides = new Sides(new long[][] {{0, 1}, {0, -1}, {1, 0}, {-1, 1}, {-1, -1}, {-1, 1}}, new long[][] {
            {-1, 0, -1, 1, -1},
            {1, 0, 0, 1, -1},
            {-1, 1, 1, 1, -1},
            {1, -1, -1, 0, -1},
            {1, -1, 1, 0, 0},
            {-1, 0, 0, 1, -1}
        });
        Solution solution = sides.solve(from(-19, 12).withShortcuts(false));

        assertThat(PlainMethod.isSolvable(sides)).isFalse();
        assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(solution.iterations()).isEqualTo((2 - 1) * (1 + 33));
    }

    private static List<Start> starts(Sides sides, long seed) {
        List<Start> starts = new ArrayList<>(List.of(Start.zero(), Start.random(seed)));
        starts.add(Start.of(MaxPlusVector.of(new Samples(~seed).vector(sides.n(), 20))));
        if (Plain.isFinite(sides.a()) || Plain.isFinite(sides.b())) {
            starts.addAll(List.of(Start.theorem(), Start.optimal()));
        }
        return starts;
    }

    @Property(seed = "4", tries = 500)
    void scalingTheDataScalesTheAnswer(@ForAll long seed) {
        Sides sides = new Samples(seed).small();
        Solution whole = sides.solve(FAST);
        Solution scaled = FAST.solve(MaxPlusMatrix.ofUnits(sides.a(), 2), MaxPlusMatrix.ofUnits(sides.b(), 2));

        assertThat(scaled.status()).isEqualTo(whole.status());
        assertThat(scaled.iterations()).isEqualTo(whole.iterations());
        assertThat(Plain.units(scaled.x(), 2)).isEqualTo(longs(whole.x()));
        assertThat(Plain.units(scaled.y(), 2)).isEqualTo(longs(whole.y()));
        assertThat(Plain.units(scaled.completion(), 2)).isEqualTo(longs(whole.completion()));
    }

    @Property(seed = "5", tries = 300)
    void sidesAndStartMayDifferInTheirDecimals(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = samples.tiny();
        long[] start = samples.vector(sides.n(), 300);
        Solution solution = FAST.withStart(Start.of(MaxPlusVector.ofUnits(start, 2)))
                .solve(sides.left(), MaxPlusMatrix.ofUnits(sides.b(), 1));

        Sides hundredths = new Sides(Plain.mapFinite(sides.a(), v -> 100 * v), Plain.mapFinite(sides.b(), v -> 10 * v));
        assertThat(Plain.units(solution.completion(), 2)).isEqualTo(PlainMethod.completions(hundredths, start));
    }

    @Test
    void endsWhereThePrintedTestsNeverFire() {
        Sides sides = new Sides(
                new long[][] {{0, 0}, {-1, -2}, {-2, 0}, {0, -2}}, new long[][] {{0, 2}, {0, 1}, {2, 1}, {1, 0}});
        List<Iterate> trace = new ArrayList<>();
        Solution solution = sides.solve(PLAIN.withTrace(trace::add));

        assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(solution.iterations()).isEqualTo(2);
        assertThat(trace.stream().map(step -> step.x().toString())).containsExactly("[2, 2]", "[1, 2]", "[1, 1]");
    }

    @ParameterizedTest
    @ValueSource(longs = {1000, 1_000_000_000L, 1_000_000_000_000_000L})
    void leapsOverACreep(long w) {
        Solution solution = Sides.creeping(w).solve(FAST.withMaxIterations(500));

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(longs(solution.x())).containsExactly(0, w);
        assertThat(longs(solution.y())).containsExactly(0, w);
        assertThat(solution.isPlainCount()).isFalse();
    }

    @Test
    void countsEveryIterationOfACreep() {
        assertThat(Sides.creeping(1000).solve(PLAIN).iterations()).isEqualTo(1001);
    }

    @Test
    void givesUpAtTheIterationLimitAndNoSooner() {
        Solution undecided = Sides.creeping(100).solve(PLAIN.withMaxIterations(100));

        assertThat(undecided.status()).isEqualTo(Status.UNDECIDED);
        assertThat(undecided.iterations()).isEqualTo(100);
        assertThat(List.of(undecided.x(), undecided.y(), undecided.completion()))
                .allMatch(v -> Plain.isEpsilon(longs(v)));
        assertThat(Sides.creeping(100).solve(PLAIN.withMaxIterations(101)).status())
                .isEqualTo(Status.SOLVED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void leavesOffABlockThatSinksForEver(boolean shortcuts) {
        Sides sides = new Sides(new long[][] {{0, E}, {0, E}, {E, 0}}, new long[][] {{0, E}, {1, E}, {E, 2}});
        Solution solution = sides.solve(FAST.withShortcuts(shortcuts));

        assertThat(solution.status()).isEqualTo(Status.PARTIAL);
        assertThat(longs(solution.x())).containsExactly(E, 0);
        assertThat(longs(solution.y())).containsExactly(E, -2);
    }

    /** Row 0 switches x_0 off, which switches y_0 off, and so on; the last row is settled from the first iteration. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countsTheIterationsInWhichEpsilonSpreads(boolean shortcuts) {
        Sides sides = new Sides(
                new long[][] {{0, E, E}, {0, E, E}, {E, 0, E}, {E, 0, E}, {E, E, 0}},
                new long[][] {{E, E, E}, {0, E, E}, {0, E, E}, {E, 0, E}, {E, E, 0}});
        Solution solution = sides.solve(FAST.withShortcuts(shortcuts));

        assertThat(solution.status()).isEqualTo(Status.PARTIAL);
        assertThat(solution.iterations()).isEqualTo(3);
        assertThat(solution.isPlainCount()).isTrue();
    }

    @Test
    void marksAMachineWithoutWorkAsFree() {
        Solution solution =
                new Sides(new long[][] {{1, E}, {2, E}}, new long[][] {{0}, {1}}).solve(FAST.withStart(Start.zero()));

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(longs(solution.x())).containsExactly(0, TOP);
        assertThat(longs(solution.y())).containsExactly(1);
    }

    @Property(seed = "6", tries = 300)
    void theSidesChangeRolesWhenOnlyBIsFinite(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = new Sides(samples.matrix(4, 5, 9, 20), samples.matrix(4, 3, 9, 0));
        sides.a()[1][2] = E;
        List<Iterate> trace = new ArrayList<>();
        Solution solution = sides.solve(PLAIN.withTrace(trace::add));
        Solution mirrored = sides.swapped().solve(PLAIN);

        assertThat(solution.startedFromB()).isTrue();
        assertThat(mirrored.startedFromB()).isFalse();
        assertThat(solution.start()).isEqualTo(Start.theorem().vectorFor(sides.right()));
        assertThat(trace.get(0).y()).isEqualTo(solution.start());
        assertThat(List.of(solution.x(), solution.y(), solution.iterations()))
                .isEqualTo(List.of(mirrored.y(), mirrored.x(), mirrored.iterations()));
        assertThat(sides.solve(FAST.withStart(Start.random(seed))).startedFromB())
                .isFalse();
    }

    @Test
    void withEpsilonOnBothSidesStartsFromZeroAndHasNoBound() {
        Sides sides = new Sides(new long[][] {{1, E}, {2, 3}}, new long[][] {{0, 1}, {E, 1}});
        Solution solution = sides.solve(FAST);

        assertThat(longs(solution.start())).containsExactly(0, 0);
        assertThat(IterationBound.of(sides.left(), sides.right(), solution)).isEmpty();
        assertThatThrownBy(() -> sides.solve(FAST.withStart(Start.theorem())))
                .isInstanceOf(MathIllegalArgumentException.class)
                .hasMessage("A, entry (0, 1): ε, but Theorem 4.1's start needs a finite matrix");
    }

    @Property(seed = "7", tries = 300)
    void theTraceNumbersItsIteratesAndMeasuresTheirGaps(@ForAll long seed) {
        Sides sides = new Samples(seed).small();
        List<Iterate> trace = new ArrayList<>();
        Solution solution = sides.solve(FAST.withStart(Start.zero()).withTrace(trace::add));

        assertThat(trace).hasSize((int) solution.iterations() + 1);
        assertThat(longs(trace.get(0).x())).containsOnly(0);
        assertThat(longs(trace.get(0).y())).containsOnly(TOP);
        assertThat(trace.get(0).gap()).isEqualTo(MaxPlus.INFINITY);
        for (int r = 1; r < trace.size(); r++) {
            long[] ax = Plain.times(sides.a(), longs(trace.get(r).x()));
            long[] by = Plain.times(sides.b(), longs(trace.get(r).y()));
            long gap = IntStream.range(0, ax.length)
                    .mapToLong(i -> ax[i] == E || by[i] == E ? E : Math.abs(ax[i] - by[i]))
                    .max()
                    .orElseThrow();
            assertThat(trace.get(r).iteration()).isEqualTo(r);
            assertThat(trace.get(r).gap()).isEqualTo(Plain.number(gap));
        }
    }

    @Test
    void changingWhatIsHandedOutChangesNothing() {
        Sides sides = Sides.creeping(20);
        MaxPlusMatrix a = sides.left();
        Solution solution =
                FAST.withTrace(step -> step.x().setEntry(0, MaxPlus.of(-77))).solve(a, sides.right());
        solution.x().setEntry(0, MaxPlus.EPSILON);

        assertThat(solution).hasToString("SOLVED after 21 iterations: x = [0, 20], y = [0, 20]");
        assertThat(longs(a)).isDeepEqualTo(sides.a());
    }

    @Test
    void takesHipparchusOwnMatrices() {
        Sides sides = Sides.creeping(7);
        Solution solution = FAST.solve(
                MatrixUtils.createFieldMatrix(sides.left().getData()),
                new BlockFieldMatrix<>(sides.right().getData()));

        assertThat(longs(solution.x())).containsExactly(0, 7);
    }

    /** A chain in which each machine must start 10¹⁷ before the one before it. */
    @Test
    void refusesAnAnswerThatCannotBeHeld() {
        int n = 13;
        long[][] a = new long[2 * n - 1][];
        long[][] b = new long[2 * n - 1][];
        for (int i = 0; i < a.length; i++) {
            long lead = i % 2 * 100_000_000_000_000_000L;
            a[i] = Plain.mapFinite(Plain.identity(n)[(i + 1) / 2], v -> lead);
            b[i] = Plain.identity(n)[i / 2];
        }
        assertThatThrownBy(() -> new Sides(a, b).solve(FAST))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("10^18");
    }

    /** The first block sinks by 10¹⁵ an iteration while the second creeps. */
    @Test
    void onlyShortcutsOutrunIteratesThatCannotBeHeld() {
        long far = 1_000_000_000_000_000L;
        Sides sides = new Sides(
                new long[][] {{0, E, E}, {0, E, E}, {E, 0, -5000}, {E, 0, -5000}, {E, -5000, 0}},
                new long[][] {{0, E, E}, {far, E, E}, {E, 0, -5000}, {E, -1, -5000}, {E, -5000, 0}});

        assertThat(longs(sides.solve(FAST).x())).containsExactly(E, -5000, 0);
        assertThatThrownBy(() -> sides.solve(PLAIN)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void namesWhatIsWrongWithItsInput() {
        Sides sides = Sides.creeping(1);
        assertThatThrownBy(() -> FAST.solve(sides.left(), MaxPlusMatrix.identity(2)))
                .hasMessage("the number of rows of B must be 3, not 2");
        assertThatThrownBy(() -> FAST.solve(sides.left(), Plain.matrix(new long[][] {{0}, {TOP}, {0}})))
                .hasMessage("B, entry (1, 0): +∞ is not allowed here");
        assertThatThrownBy(() -> sides.solve(from(1, 2, 3))).hasMessage("the length of the start must be 2, not 3");
        assertThatThrownBy(() -> from(1, E)).hasMessage("a start must be finite, but its entry 1 is ε");
        assertThatThrownBy(() -> FAST.withMaxIterations(0)).hasMessage("the iteration limit must be at least 1, not 0");
        assertThatThrownBy(() -> FAST.withThreads(0)).hasMessage("the number of threads must be at least 1, not 0");
    }
}
