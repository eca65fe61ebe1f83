package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.longs;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.maxplus.core.Workshop.Merit;

/** Plans against every schedule of a tiny problem, and against plain loops on larger ones. */
@StatisticsReport(onFailureOnly = true)
class PlannerPropertiesTest {
    /** With times and windows of up to 2, no best schedule of four machines starts one later than this. */
    private static final int LAST_START = 20;

    @Property(seed = "1", tries = 500)
    void noScheduleOfATinyProblemIsBetter(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int n = samples.between(1, 2);
        int k = samples.between(1, n == 1 || samples.chance(30) ? 2 : 1);
        Workshop shop = Workshop.random(samples, samples.between(1, 5), n, k, 2);
        PlanResult result = shop.plan();

        requireBothEndings(result);
        if (result instanceof Plan plan) {
            Merit ours = assertReported(shop, plan);
            long[] starts = starts(plan);
            assertThat(anySchedule(shop, other -> isBetter(shop, other, starts, ours)))
                    .as("%s", shop)
                    .isFalse();
        } else {
            assertConflict(
                    shop,
                    (LimitConflict) result,
                    part -> anySchedule(part, s -> part.merit(s).keepsLimits()));
        }
    }

    private static boolean anySchedule(Workshop shop, Predicate<long[]> test) {
        long[] starts = shop.earliest().clone();
        while (!test.test(starts)) {
            int j = 0;
            for (; j < starts.length && starts[j] >= Math.min(LAST_START, shop.latest()[j]); j++) {
                starts[j] = shop.earliest()[j];
            }
            if (j == starts.length) {
                return false;
            }
            starts[j]++;
        }
        return true;
    }

    /** By the aims in their order. */
    private static boolean isBetter(Workshop shop, long[] other, long[] starts, Merit ours) {
        Merit theirs = shop.merit(other);
        int order = Arrays.compare(aims(shop, theirs), aims(shop, ours));
        if (!theirs.keepsLimits() || order != 0) {
            return theirs.keepsLimits() && order < 0;
        }
        return IntStream.range(0, shop.sides().m()).allMatch(i -> theirs.waits()[i] <= ours.waits()[i])
                && (!Arrays.equals(theirs.waits(), ours.waits())
                        || IntStream.range(0, starts.length).anyMatch(j -> other[j] > starts[j]));
    }

    private static long[] aims(Workshop shop, Merit merit) {
        return new long[] {merit.tolerance(), merit.lateness(), shop.justInTime() ? 0 : merit.finish()};
    }

    /** The large ones have rows longer than a shortlist, and waits that come down by more than one unit a level. */
    @Property(seed = "2", tries = 400)
    void noLimitOfALargerPlanCanBeTightened(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int most = samples.chance(5) ? 40 : 8;
        int range = (int) samples.oneOf(10, 90, most > 9 ? 200 : 600);
        Workshop shop = Workshop.random(
                samples, samples.between(2, 2 * most), samples.between(1, most), samples.between(1, most), range);
        PlanResult result = shop.plan();

        requireBothEndings(result);
        assertTight(shop, result, range);
    }

    /** No time or limit of the workshop is larger than four ranges. */
    static void assertTight(Workshop shop, PlanResult result, long range) {
        long far = 4 * range * (shop.earliest().length + 2);
        long[] any = Plain.filled(shop.sides().m(), far);
        if (result instanceof LimitConflict conflict) {
            assertConflict(shop, conflict, part -> latest(part, any, far, far) != null);
            return;
        }
        Merit merit = assertReported(shop, (Plan) result);
        long finish = shop.justInTime() ? 2 * far : merit.finish();
        assertThat(latest(shop, merit.waits(), merit.lateness(), finish)).isEqualTo(starts((Plan) result));
        if (merit.tolerance() > 0) {
            assertThat(latest(shop, within(shop, merit.tolerance() - 1, far), far, far))
                    .isNull();
        }
        long[] tolerated = within(shop, merit.tolerance(), far);
        assertThat(merit.lateness() > 0 && latest(shop, tolerated, merit.lateness() - 1, far) != null)
                .isFalse();
        assertThat(!shop.justInTime() && finish != E && latest(shop, tolerated, merit.lateness(), finish - 1) != null)
                .isFalse();
        for (int i = 0; i < any.length; i++) {
            long[] shorter = merit.waits().clone();
            assertThat(shorter[i]-- > 0 && latest(shop, shorter, merit.lateness(), finish) != null)
                    .isFalse();
        }
    }

    private static long[] within(Workshop shop, long tolerance, long far) {
        return IntStream.range(0, shop.sides().m())
                .mapToLong(i -> shop.hasWindow(i) ? far : tolerance)
                .toArray();
    }

    /** The latest schedule within these bounds and the hard limits, by plain iteration; null if there is none. */
    private static long[] latest(Workshop shop, long[] waits, long lateness, long finish) {
        long[][] a = shop.sides().a();
        long[][] b = shop.sides().b();
        long[] untilA = LongStream.of(shop.due())
                .map(due -> Math.min(finish, Plain.times(due, lateness)))
                .toArray();
        long[] untilB = untilA.clone();
        long[] starts = new long[0];
        long[] first = null;
        while (true) {
            long[] next = LongStream.concat(
                            LongStream.of(Plain.residuate(a, untilA)), LongStream.of(Plain.residuate(b, untilB)))
                    .toArray();
            Arrays.setAll(next, j -> next[j] == TOP ? TOP : Math.min(next[j], shop.latest()[j]));
            if (IntStream.range(0, next.length).anyMatch(j -> next[j] < shop.earliest()[j])) {
                return null;
            }
            if (Arrays.equals(next, starts)) {
                return starts;
            }
            long[] bound = first = first == null ? next : first;
            // A schedule that lies below a bound in every machine could be later.
            if (starts.length > 0
                    && IntStream.range(0, next.length).allMatch(j -> next[j] == TOP || next[j] < bound[j])) {
                return null;
            }
            starts = next;
            long[] ax = Plain.times(a, shop.x(starts));
            long[] by = Plain.times(b, shop.y(starts));
            for (int i = 0; i < ax.length; i++) {
                if (ax[i] != E && by[i] != E) {
                    untilA[i] = Math.min(untilA[i], by[i] + Math.min(waits[i], shop.hi()[i]));
                    untilB[i] = Math.min(untilB[i], ax[i] - Math.max(-waits[i], shop.lo()[i]));
                }
            }
        }
    }

    /** The least real tolerance scales with the data, and no step may take a time that does. */
    @Property(seed = "3", tries = 100)
    void hugeTimesGiveTheSameOutcome(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Workshop shop = Workshop.random(samples, 8, 4, 4, 90);
        long factor = 10_000_000_000_000L;
        Workshop huge = shop.mapFinite(v -> v * factor);

        if (shop.plan() instanceof Plan plan) {
            long tolerance = assertReported(shop, plan).tolerance();
            assertThat(assertReported(huge, (Plan) huge.plan()).tolerance())
                    .isBetween((tolerance - 1) * factor + 1, tolerance * factor);
        } else {
            assertThat(huge.plan()).hasToString(shop.plan().toString());
        }
    }

    private static long[] starts(Plan plan) {
        return longs(plan.x().append(plan.y()));
    }

    /** The plan keeps every limit, and its figures are those of its start times. */
    private static Merit assertReported(Workshop shop, Plan plan) {
        long[] starts = starts(plan);
        Merit merit = shop.merit(starts);
        long[] ax = Plain.times(shop.sides().a(), shop.x(starts));
        long[] by = Plain.times(shop.sides().b(), shop.y(starts));

        assertThat(merit.keepsLimits()).as("%s", shop).isTrue();
        assertThat(IntStream.range(0, starts.length)).allMatch(j -> shop.isUsed(j) == (starts[j] != TOP));
        assertThat(longs(MaxPlusVector.of(plan.tolerance(), plan.lateness(), plan.finish())))
                .containsExactly(merit.tolerance(), merit.lateness(), merit.finish());
        assertThat(longs(plan.completionA())).isEqualTo(ax);
        assertThat(longs(plan.completionB())).isEqualTo(by);
        assertThat(longs(plan.gaps()))
                .isEqualTo(IntStream.range(0, ax.length)
                        .mapToLong(i -> ax[i] == E || by[i] == E ? E : ax[i] - by[i])
                        .toArray());
        return merit;
    }

    private static void assertConflict(Workshop shop, LimitConflict conflict, Predicate<Workshop> hasSchedule) {
        int[] limits = shop.limitsOf(conflict);
        assertThat(limits).isSorted().doesNotHaveDuplicates();
        assertThat(hasSchedule.test(shop.only(k -> Arrays.binarySearch(limits, k) >= 0)))
                .as("%s", shop)
                .isFalse();
        for (int spared : limits) {
            assertThat(hasSchedule.test(shop.only(k -> k != spared && Arrays.binarySearch(limits, k) >= 0)))
                    .as("%s", shop)
                    .isTrue();
        }
    }

    private static void requireBothEndings(PlanResult result) {
        Statistics.collect(result instanceof Plan);
        Statistics.coverage(coverage -> {
            coverage.check(true).count(count -> count >= 30);
            coverage.check(false).count(count -> count >= 30);
        });
    }
}
