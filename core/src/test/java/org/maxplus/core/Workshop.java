package org.maxplus.core;

import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** A planning problem in plain numbers. Start times are A's and then B's, and E and TOP are no limit. */
record Workshop(Sides sides, long[] earliest, long[] latest, long[] lo, long[] hi, long[] due, boolean justInTime) {
    /** Times from 0 to the range, and limits of that size. */
    static Workshop random(Samples samples, int m, int n, int k, int range) {
        long absent = samples.oneOf(0, 20, 50);
        Sides sides = new Sides(
                samples.matrix(m, n, () -> samples.chance(absent) ? E : samples.between(0, range)),
                samples.matrix(m, k, () -> samples.chance(absent) ? E : samples.between(0, range)));
        return around(samples, sides, range);
    }

    static Workshop around(Samples samples, Sides sides, int range) {
        int m = sides.m();
        int n = sides.n();
        int k = sides.swapped().n();
        boolean justInTime = samples.chance(25);
        long windows = samples.oneOf(0, 150 / (m + 2), 300 / (m + 2), 70);
        long[] lo = some(samples, m, windows, -range, range / 2, E);
        long[] hi = some(samples, m, windows, -range / 2, range, TOP);
        Arrays.setAll(hi, i -> Math.max(hi[i], lo[i]));
        return new Workshop(
                sides,
                some(samples, n + k, samples.oneOf(0, 50), -range, range, 0),
                some(samples, n + k, samples.oneOf(0, 0, 40), range, 2 * range, TOP),
                lo,
                hi,
                some(samples, m, justInTime ? 100 : samples.oneOf(0, 50), 0, 4 * range, TOP),
                justInTime);
    }

    private static long[] some(Samples samples, int length, long percent, int least, int most, long otherwise) {
        return samples.matrix(1, length, () -> samples.chance(percent) ? samples.between(least, most) : otherwise)[0];
    }

    Planner planner() {
        return new Planner()
                .withEarliestStarts(Plain.vector(x(earliest)), Plain.vector(y(earliest)))
                .withLatestStarts(Plain.vector(x(latest)), Plain.vector(y(latest)))
                .withWindows(Plain.vector(lo), Plain.vector(hi))
                .withDueDates(Plain.vector(due))
                .withJustInTime(justInTime);
    }

    PlanResult plan() {
        return planner().plan(sides.left(), sides.right());
    }

    long[] x(long[] starts) {
        return Arrays.copyOf(starts, sides.n());
    }

    long[] y(long[] starts) {
        return Arrays.copyOfRange(starts, sides.n(), starts.length);
    }

    boolean hasWindow(int row) {
        return lo[row] != E || hi[row] != TOP;
    }

    boolean isUsed(int machine) {
        long[][] side = machine < sides.n() ? sides.a() : sides.b();
        return Arrays.stream(side).anyMatch(row -> row[machine < sides.n() ? machine : machine - sides.n()] != E);
    }

    /** The limits of a conflict, numbered through the rows and then the machines. */
    int[] limitsOf(LimitConflict conflict) {
        return IntStream.concat(
                        IntStream.of(conflict.products()),
                        IntStream.concat(
                                        IntStream.of(conflict.machinesA()),
                                        IntStream.of(conflict.machinesB()).map(j -> j + sides.n()))
                                .map(j -> j + sides.m()))
                .toArray();
    }

    /** With just the windows and latest starts of these numbers. */
    Workshop only(IntPredicate kept) {
        return new Workshop(
                sides,
                earliest,
                keep(latest, j -> kept.test(j + sides.m()), TOP),
                keep(lo, kept, E),
                keep(hi, kept, TOP),
                due,
                justInTime);
    }

    private static long[] keep(long[] values, IntPredicate kept, long otherwise) {
        return IntStream.range(0, values.length)
                .mapToLong(i -> kept.test(i) ? values[i] : otherwise)
                .toArray();
    }

    Workshop mapFinite(LongUnaryOperator change) {
        return new Workshop(
                sides.mapFinite(change),
                Plain.mapFinite(earliest, change),
                Plain.mapFinite(latest, change),
                Plain.mapFinite(lo, change),
                Plain.mapFinite(hi, change),
                Plain.mapFinite(due, change),
                justInTime);
    }

    /** What a schedule achieves. A product that not both lines make waits 0. */
    record Merit(boolean keepsLimits, long tolerance, long lateness, long finish, long[] waits) {}

    Merit merit(long[] starts) {
        long[] ax = Plain.times(sides.a(), x(starts));
        long[] by = Plain.times(sides.b(), y(starts));
        boolean keeps = true;
        for (int j = 0; j < starts.length; j++) {
            keeps &= starts[j] == TOP || (earliest[j] <= starts[j] && starts[j] <= latest[j]);
        }
        long tolerance = 0;
        long lateness = 0;
        long finish = E;
        long[] waits = new long[ax.length];
        for (int i = 0; i < ax.length; i++) {
            if (ax[i] != E && by[i] != E) {
                keeps &= lo[i] <= ax[i] - by[i] && ax[i] - by[i] <= hi[i];
                waits[i] = Math.abs(ax[i] - by[i]);
                tolerance = Math.max(tolerance, hasWindow(i) ? 0 : waits[i]);
            }
            long done = Math.max(ax[i], by[i]);
            lateness = Math.max(lateness, done == E || due[i] == TOP ? 0 : done - due[i]);
            finish = Math.max(finish, done);
        }
        return new Merit(keeps, tolerance, lateness, finish, waits);
    }

    @Override
    public String toString() {
        return sides + Arrays.deepToString(new long[][] {earliest, latest, lo, hi, due}) + justInTime;
    }
}
