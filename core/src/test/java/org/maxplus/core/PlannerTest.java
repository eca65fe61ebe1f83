package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.vector;

import org.hipparchus.exception.MathIllegalArgumentException;
import org.junit.jupiter.api.Test;

/** One machine a line, where the gaps are x − y and x − y − 1, so each answer can be worked out by hand. */
class PlannerTest {
    private final MaxPlusMatrix a = MaxPlusMatrix.of(new long[][] {{0}, {0}});
    private final MaxPlusMatrix b = MaxPlusMatrix.of(new long[][] {{0}, {1}});

    @Test
    void theGridIsTheDatasUnlessAFinerOneIsAskedFor() {
        assertThat(((Plan) new Planner().plan(a, b)).tolerance()).isEqualTo(MaxPlus.of(1));
        assertThat(new Planner().withDecimals(1).plan(a, b))
                .hasToString("tolerance 0.5, lateness 0, finish 1: x = [0.5], y = [0]");
        assertThat(NearestSchedule.find(a, b, 1, Monitor.NONE).orElseThrow().tolerance())
                .isEqualTo(MaxPlus.of(0.5));
    }

    @Test
    void aLimitWithDecimalsMakesTheGridFiner() {
        Planner planner = new Planner().withDueDates(MaxPlusVector.of(9, 0.7));

        assertThat(planner.plan(a, b)).hasToString("tolerance 0.5, lateness 0.3, finish 1: x = [0.5], y = [0]");
    }

    @Test
    void justInTimeStartsAsLateAsTheDueDatesAllow() {
        Planner planner =
                new Planner().withDueDates(vector(1000, 500)).withDecimals(1).withJustInTime(true);

        assertThat(planner.plan(a, b)).hasToString("tolerance 0.5, lateness 0, finish 500: x = [499.5], y = [499]");
    }

    @Test
    void limitsThatContradictThemselvesAreAConflictAlone() {
        LimitConflict start = (LimitConflict)
                new Planner().withLatestStarts(vector(5), vector(-1)).plan(a, b);
        LimitConflict window = (LimitConflict)
                new Planner().withWindows(vector(E, 3), vector(9, 2)).plan(a, b);

        assertThat(start)
                .hasToString(
                        "conflict of the windows of rows [] and the latest starts of A's columns [] and B's columns [0]");
        assertThat(window.products()).containsExactly(1);
    }

    @Test
    void linesThatMakeNothingHaveFreeMachines() {
        MaxPlusMatrix nothing = a.createMatrix(2, 1);

        assertThat(new Planner().plan(nothing, nothing))
                .hasToString("tolerance 0, lateness 0, finish ε: x = [+∞], y = [+∞]");
    }

    @Test
    void laterChangesToALimitDoNotReachThePlanner() {
        MaxPlusVector earliest = vector(7);
        Planner planner = new Planner().withEarliestStarts(earliest, earliest);
        earliest.setEntry(0, MaxPlus.of(70));

        assertThat(((Plan) planner.plan(a, b)).finish()).isEqualTo(MaxPlus.of(8));
    }

    @Test
    void refusesLimitsThatMeanNothing() {
        Planner planner = new Planner();
        assertRefused(() -> planner.withEarliestStarts(vector(0), vector(E)), "B's earliest starts, entry 0: ε");
        assertRefused(() -> planner.withWindows(vector(0, TOP), vector(0, 0)), "the least gaps, entry 1: +∞");
        assertRefused(() -> planner.withDueDates(vector(1)).plan(a, b), "the length of the due dates must be 2, not 1");
        assertRefused(
                () -> planner.withDueDates(vector(1, TOP)).withJustInTime(true).plan(a, b), "row 1 has none");
        assertRefused(() -> planner.withDecimals(16), "from 0 to 15");
    }

    @Test
    void timesTooLargeToPlanExactlyAreRefused() {
        MaxPlusMatrix wide = MaxPlusMatrix.of(new long[][] {{0}, {900_000_000_000_000_000L}});

        assertThatThrownBy(() -> new Planner().plan(wide, b)).isInstanceOf(ArithmeticException.class);
    }

    private static void assertRefused(Runnable call, String words) {
        assertThatThrownBy(call::run)
                .isInstanceOf(MathIllegalArgumentException.class)
                .hasMessageContaining(words);
    }
}
