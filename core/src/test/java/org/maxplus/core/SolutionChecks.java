package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.core.Plain.longs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Holds a run of the solver against the reference. */
final class SolutionChecks {
    private SolutionChecks() {}

    /** The solution is the one that the completions z determine, and it holds when substituted. */
    static void assertAnswer(Sides sides, Solution solution, long[] z) {
        assertThat(solution.status()).isEqualTo(PlainMethod.status(z));
        assertThat(longs(solution.completion())).isEqualTo(z);
        long[] x = longs(solution.x());
        long[] y = longs(solution.y());
        boolean none = Plain.isEpsilon(z);
        assertThat(x).isEqualTo(none ? Plain.filled(sides.n(), Plain.E) : Plain.residuate(sides.a(), z));
        assertThat(y).isEqualTo(none ? Plain.filled(sides.swapped().n(), Plain.E) : Plain.residuate(sides.b(), z));
        assertThat(Plain.times(sides.a(), x)).isEqualTo(z);
        assertThat(Plain.times(sides.b(), y)).isEqualTo(z);
    }

    /** Checks a run without shortcuts, iterate by iterate, and then one with them, which it returns. */
    static Solution assertBothWays(Sides sides, long[] start, int threads) {
        long[] z = PlainMethod.completions(sides, start);
        AlternatingMethod method = from(start).withThreads(threads);
        Solution plain = assertIterates(sides, start, method);
        assertAnswer(sides, plain, z);
        assertThat(plain.isPlainCount()).isTrue();

        Solution fast = sides.solve(method);
        assertAnswer(sides, fast, z);
        if (fast.isPlainCount()) {
            assertThat(fast.iterations()).isEqualTo(plain.iterations());
        }
        return fast;
    }

    static Solution assertIterates(Sides sides, long[] start, AlternatingMethod method) {
        List<Iterate> trace = new ArrayList<>();
        Solution solution = sides.solve(method.withShortcuts(false).withTrace(trace::add));
        int count = (int) solution.iterations();
        boolean partial = solution.status() == Status.PARTIAL;
        // An ε that spreads from row to row has done so after m iterations more.
        PlainMethod.Run run = PlainMethod.run(sides, start, partial ? count + sides.m() + 1 : count);
        assertThat(trace).hasSize(count + 1);
        if (run.ended()) {
            assertThat(count).isEqualTo(run.steps().size());
            assertThat(solution.status()).isNotEqualTo(Status.UNDECIDED);
        } else {
            assertThat(solution.status()).isIn(Status.PARTIAL, Status.UNDECIDED);
        }
        for (int r = 1; r <= count; r++) {
            assertThat(longs(trace.get(r).x())).isEqualTo(run.steps().get(r - 1).x());
            assertThat(longs(trace.get(r).y())).isEqualTo(run.steps().get(r - 1).y());
        }
        long[] x = longs(solution.x());
        long[] last = run.steps().get(count - 1).x();
        assertThat(IntStream.range(0, x.length)).allMatch(j -> x[j] == Plain.E || x[j] == last[j]);
        return solution;
    }

    static AlternatingMethod from(long... start) {
        return new AlternatingMethod().withStart(Start.of(MaxPlusVector.of(start)));
    }
}
