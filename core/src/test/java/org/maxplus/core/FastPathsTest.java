package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.core.SolutionChecks.assertAnswer;
import static org.maxplus.core.SolutionChecks.assertBothWays;
import static org.maxplus.core.SolutionChecks.assertIterates;
import static org.maxplus.core.SolutionChecks.from;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 32-bit storage, shortlists, leaps and threads all give what plain loops give. */
@StatisticsReport(onFailureOnly = true)
class FastPathsTest {
    @Property(seed = "1", tries = 3000)
    void smallSystems(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = samples.small();
        requireEveryEnding(assertBothWays(sides, samples.vector(sides.n(), samples.oneOf(0, 10, 1000)), 1));
    }

    @Property(seed = "2", tries = 200)
    void largeSystems(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = samples.large();
        requireEveryEnding(assertBothWays(sides, samples.vector(sides.n(), samples.oneOf(0, 10, 1000)), 2));
    }

    @Property(seed = "3", tries = 150)
    void largeSystemsStretchedToTheLimits(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = samples.large();
        long[] start = samples.vector(sides.n(), 10);
        long largest = Math.max(10, sides.largestMagnitude());
        long factor = samples.oneOf(Samples.MAGNITUDES) / largest;
        Sides stretched = sides.mapFinite(v -> v * factor);

        Solution solution = stretched.solve(from(Plain.mapFinite(start, v -> v * factor)));

        assertAnswer(stretched, solution, Plain.mapFinite(PlainMethod.completions(sides, start), v -> v * factor));
    }

    @Property(seed = "4", tries = 1000)
    void smallSystemsWithPlaceholdersAndExtremes(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides = samples.twoScale(samples.between(2, 6), samples.between(2, 6), samples.between(2, 6), true);
        requireEveryEnding(assertAtMagnitude(sides, samples.oneOf(Samples.MAGNITUDES)));
    }

    @Property(seed = "5", tries = 60)
    void largeSystemsWithPlaceholdersAndExtremes(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides sides =
                samples.twoScale(samples.between(32, 40), samples.between(18, 40), samples.between(18, 40), false);
        Solution solution = assertAtMagnitude(sides, samples.oneOf(Samples.MAGNITUDES));
        Statistics.collect(solution.isPlainCount());
        Statistics.coverage(coverage -> coverage.check(false).count(count -> count >= 3));
    }

    /** One machine's copies fill a row's whole shortlist, so a leap must find every other machine outside it. */
    @Property(seed = "6", tries = 500)
    void systemsWithManyCopiesOfEachMachine(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Sides twoScale = samples.twoScale(samples.between(5, 9), samples.between(5, 9), samples.between(5, 9), true);
        Sides sides = Samples.atMagnitude(twoScale, 200);
        Sides copied = new Sides(withCopiedColumns(sides.a()), withCopiedColumns(sides.b()));
        long[] start = samples.vector(sides.n(), 200);

        Solution solution = copied.solve(from(withCopiedColumns(new long[][] {start})[0]));

        assertAnswer(copied, solution, PlainMethod.completions(sides, start));
    }

    private static long[][] withCopiedColumns(long[][] a) {
        return Arrays.stream(a)
                .map(row -> Arrays.stream(row)
                        .flatMap(v -> Arrays.stream(Plain.filled(40, v)))
                        .toArray())
                .toArray(long[][]::new);
    }

    @ParameterizedTest
    @CsvSource({"1000, 0, 1", "1000, 50, 2", "1000000000000, 0, 2", "1000000000000, 50, 1"})
    void systemsLargeEnoughForThreads(long range, int percentEpsilon, int threads) {
        Samples samples = new Samples(range + percentEpsilon);
        Sides sides = new Sides(
                samples.matrix(300, 3600, range, percentEpsilon), samples.matrix(300, 3500, range, percentEpsilon));
        assertThat(assertBothWays(sides, new long[sides.n()], threads).status()).isEqualTo(Status.SOLVED);
    }

    /**
     * Once W outweighs every sum of the small parts, the answer is linear in W. So two runs of the reference at a modest
     * W give the answer where the plain method would never end.
     */
    static Solution assertAtMagnitude(Sides twoScale, long w) {
        long[] start = new long[twoScale.n()];
        long modest = 16L * (twoScale.m() + 1);
        long[] z = PlainMethod.completions(Samples.atMagnitude(twoScale, modest), start);
        long[] next = PlainMethod.completions(Samples.atMagnitude(twoScale, modest + 1), start);
        Arrays.setAll(z, i -> Plain.times(z[i], (next[i] - z[i]) * (w - modest)));

        Sides sides = Samples.atMagnitude(twoScale, w);
        assertIterates(sides, start, from(start).withMaxIterations(40));
        Solution solution = sides.solve(from(start));
        assertAnswer(sides, solution, z);
        return solution;
    }

    /** Fails the property if its samples miss a status, with or without a leap. */
    private static void requireEveryEnding(Solution solution) {
        Statistics.collect(solution.status(), solution.isPlainCount());
        Statistics.coverage(coverage -> {
            for (Status status : new Status[] {Status.SOLVED, Status.PARTIAL, Status.NO_SOLUTION}) {
                coverage.check(status, true).count(count -> count > 0);
                coverage.check(status, false).count(count -> count > 0);
            }
        });
    }
}
