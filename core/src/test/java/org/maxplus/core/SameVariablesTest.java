package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.longs;
import static org.maxplus.core.Plain.times;
import static org.maxplus.core.Plain.vector;

import java.util.Arrays;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SameVariablesTest {
    private static final AlternatingMethod METHOD = new AlternatingMethod();

    /** With entries in −2…2, neighbouring start times of the greatest solution lie at most 4 apart. */
    @Property(seed = "1", tries = 500)
    void findsTheGreatestSolutionBelowZero(@ForAll long seed, @ForAll boolean shortcuts) {
        Samples samples = new Samples(seed);
        Sides sides = sameShape(samples, samples.between(1, 3), samples.between(1, 3), 2);
        long[] greatest = Plain.filled(sides.n(), E);
        for (long[] x : Plain.allVectors(sides.n(), Plain.epsilonAnd(-9, 0))) {
            if (Arrays.equals(times(sides.a(), x), times(sides.b(), x))) {
                Arrays.setAll(greatest, j -> Math.max(greatest[j], x[j]));
            }
        }
        Solution solution = METHOD.withShortcuts(shortcuts).solveSameVariables(sides.left(), sides.right());

        assertThat(solution.status()).isEqualTo(PlainMethod.status(greatest));
        assertThat(longs(solution.x())).isEqualTo(greatest);
        assertThat(solution.y()).isEqualTo(solution.x());
        assertThat(longs(solution.completion())).isEqualTo(times(sides.a(), greatest));
    }

    @Property(seed = "2", tries = 600)
    void withConstantsTheStatusSaysWhatSolutionsExist(@ForAll long seed, @ForAll boolean shortcuts) {
        Samples samples = new Samples(seed);
        Sides sides = sameShape(samples, samples.between(1, 3), samples.between(1, 2), 2);
        long[][] constants = samples.matrix(2, sides.m(), 2, 40);
        long[] c = constants[0];
        long[] d = constants[1];
        Status expected = Status.NO_SOLUTION;
        for (long[] x : Plain.allVectors(sides.n(), Plain.epsilonAnd(-9, 9))) {
            if (expected != Status.SOLVED && Arrays.equals(side(sides.a(), x, c), side(sides.b(), x, d))) {
                expected = Plain.isFinite(x) ? Status.SOLVED : Status.PARTIAL;
            }
        }
        Solution solution = METHOD.withShortcuts(shortcuts)
                .withStart(Start.random(seed))
                .solveSameVariables(sides.left(), sides.right(), vector(c), vector(d));

        long[] x = longs(solution.x());
        assertThat(solution.status()).isEqualTo(expected);
        assertThat(Plain.isFinite(x)).isEqualTo(expected == Status.SOLVED);
        if (expected == Status.NO_SOLUTION) {
            assertThat(x).containsOnly(E);
        } else {
            assertThat(longs(solution.completion()))
                    .isEqualTo(side(sides.a(), x, c))
                    .isEqualTo(side(sides.b(), x, d));
        }
    }

    @Property(seed = "3", tries = 40)
    void largerSystemsAgreeWithTheStackedSystem(@ForAll long seed, @ForAll boolean shortcuts) {
        Samples samples = new Samples(seed);
        Sides sides = sameShape(samples, samples.between(10, 30), samples.between(20, 30), 50);
        long[] start = samples.vector(sides.n(), 50);
        long[] z = PlainMethod.completions(new Sides(aboveIdentity(sides.a()), aboveIdentity(sides.b())), start);

        Solution solution =
                SolutionChecks.from(start).withShortcuts(shortcuts).solveSameVariables(sides.left(), sides.right());

        assertThat(longs(solution.x())).isEqualTo(Arrays.copyOfRange(z, sides.m(), z.length));
    }

    @Test
    void constantsMayHaveFinerDecimals() {
        Solution solution = METHOD.solveSameVariables(
                MaxPlusMatrix.of(new long[][] {{2}}),
                MaxPlusMatrix.of(new long[][] {{1}}),
                vector(E),
                MaxPlusVector.of(5.25));

        assertThat(solution.x()).isEqualTo(MaxPlusVector.of(3.25));
        assertThat(solution.start()).isEqualTo(vector(0));
    }

    @Test
    void staysUndecidedAtTheIterationLimit() {
        Sides sides = Sides.creeping(1000);
        AlternatingMethod limited = SolutionChecks.from(1000, 1000).withMaxIterations(3);
        MaxPlusVector none = vector(E, E, E);

        assertThat(limited.solveSameVariables(sides.left(), sides.right()).status())
                .isEqualTo(Status.UNDECIDED);
        assertThat(limited.solveSameVariables(sides.left(), sides.right(), none, none)
                        .status())
                .isEqualTo(Status.UNDECIDED);
    }

    @Test
    void namesWhatIsWrongWithItsInput() {
        MaxPlusMatrix a = MaxPlusMatrix.identity(2);
        assertThatThrownBy(() -> METHOD.solveSameVariables(a, MaxPlusMatrix.of(new long[2][3])))
                .hasMessage("the number of columns of B must be 2, not 3");
        assertThatThrownBy(() -> METHOD.solveSameVariables(a, a, vector(0, 0), vector(0)))
                .hasMessage("the length of d must be 2, not 1");
        assertThatThrownBy(() -> METHOD.solveSameVariables(a, a, vector(0, TOP), vector(0, 0)))
                .hasMessage("c, entry 1: +∞ is not allowed here");
    }

    private static Sides sameShape(Samples samples, int m, int n, long range) {
        long percent = samples.oneOf(0, 30, 60);
        return new Sides(samples.matrix(m, n, range, percent), samples.matrix(m, n, range, percent));
    }

    private static long[] side(long[][] a, long[] x, long[] constant) {
        long[] z = times(a, x);
        Arrays.setAll(z, i -> Math.max(z[i], constant[i]));
        return z;
    }

    private static long[][] aboveIdentity(long[][] a) {
        return Stream.concat(Arrays.stream(a), Arrays.stream(Plain.identity(a[0].length)))
                .toArray(long[][]::new);
    }
}
