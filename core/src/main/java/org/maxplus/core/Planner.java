package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.maxplus.core.internal.solver.PlanSearch;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Parallel;
import org.maxplus.core.internal.storage.Units;

/**
 * Finds when to start each machine so that the two halves of each product wait least for each other, also where
 * A ⊗ x = B ⊗ y has no solution. Product i is complete at (A ⊗ x)_i on one line and at (B ⊗ y)_i on the other. Its gap
 * is the first less the second, its wait is the gap's magnitude, and it is done at the later of the two. A product
 * whose row is all ε on a line has no gap.
 *
 * <p>Earliest starts, latest starts and windows are hard limits. Among the schedules that keep them, each of these
 * aims counts only as far as those before it leave a choice:
 *
 * <ol>
 *   <li>the least tolerance, which bounds the waits of the products that have no window;
 *   <li>the least lateness, which bounds how long after its due date a product is done;
 *   <li>the earliest finish of the last product, unless the plan is just in time;
 *   <li>waits of which none can be shortened without lengthening another, the longest being shortened first;
 *   <li>the latest starts.
 * </ol>
 *
 * <p>The plan is exact, on the grid of the last decimal place that the times and limits use. An instance is an
 * immutable set of options, and may be shared between threads.
 */
public final class Planner {
    private final Map<Limit, MaxPlusVector> limits;
    private final boolean justInTime;
    private final int leastDecimals;
    private final Monitor monitor;

    /** Every machine may start from time 0 on, and there is no other limit. */
    public Planner() {
        this(Map.of(), false, 0, Monitor.NONE);
    }

    private Planner(Map<Limit, MaxPlusVector> limits, boolean justInTime, int leastDecimals, Monitor monitor) {
        this.limits = limits;
        this.justInTime = justInTime;
        this.leastDecimals = leastDecimals;
        this.monitor = monitor;
    }

    private Planner with(Limit limit, FieldVector<MaxPlus> values) {
        Map<Limit, MaxPlusVector> changed = new EnumMap<>(Limit.class);
        changed.putAll(limits);
        changed.put(limit, limit.checkedCopy(values));
        return new Planner(changed, justInTime, leastDecimals, monitor);
    }

    /**
     * Sets the time from which each machine may start.
     *
     * @param x a finite time for each machine of A
     * @param y a finite time for each machine of B
     * @return these options with that change
     * @throws MathIllegalArgumentException if a time is not finite
     * @throws NullArgumentException if an argument is null
     */
    public Planner withEarliestStarts(FieldVector<MaxPlus> x, FieldVector<MaxPlus> y) {
        return with(Limit.EARLIEST_A, x).with(Limit.EARLIEST_B, y);
    }

    /**
     * Sets the time by which each machine must start. One before the machine's earliest start is a conflict.
     *
     * @param x a time for each machine of A, or +∞ for no limit
     * @param y the same for B
     * @return these options with that change
     * @throws MathIllegalArgumentException if a time is ε
     * @throws NullArgumentException if an argument is null
     */
    public Planner withLatestStarts(FieldVector<MaxPlus> x, FieldVector<MaxPlus> y) {
        return with(Limit.LATEST_A, x).with(Limit.LATEST_B, y);
    }

    /**
     * Sets the window that each product's gap must lie in. A product with neither limit has no window, and a minimum
     * above its maximum is a conflict.
     *
     * @param minGaps the least gap of each product, or ε for no limit
     * @param maxGaps the greatest gap of each product, or +∞ for no limit
     * @return these options with that change
     * @throws MathIllegalArgumentException if a minimum is +∞ or a maximum is ε
     * @throws NullArgumentException if an argument is null
     */
    public Planner withWindows(FieldVector<MaxPlus> minGaps, FieldVector<MaxPlus> maxGaps) {
        return with(Limit.MIN_GAP, minGaps).with(Limit.MAX_GAP, maxGaps);
    }

    /**
     * Sets when each product should be done. A due date that cannot be met gives lateness, and never a conflict.
     *
     * @param due a time for each product, or +∞ for none
     * @return these options with that change
     * @throws MathIllegalArgumentException if a time is ε
     * @throws NullArgumentException if an argument is null
     */
    public Planner withDueDates(FieldVector<MaxPlus> due) {
        return with(Limit.DUE, due);
    }

    /**
     * Chooses between finishing as early as possible, the default, and as late as the due dates allow.
     *
     * @param justInTime whether to plan towards the due dates, of which every product then needs one
     * @return these options with that change
     */
    public Planner withJustInTime(boolean justInTime) {
        return new Planner(limits, justInTime, leastDecimals, monitor);
    }

    /**
     * Plans on a finer grid than the data's, which can shorten the waits. Nothing is rounded.
     *
     * @param leastDecimals the decimal places of the plan, unless the data have more
     * @return these options with that change
     * @throws MathIllegalArgumentException if they are not from 0 to 15
     */
    public Planner withDecimals(int leastDecimals) {
        Errors.checkDecimals(leastDecimals);
        return new Planner(limits, justInTime, leastDecimals, monitor);
    }

    /**
     * Lets the work be watched.
     *
     * @param monitor hears the progress, and may cancel
     * @return these options with that change
     * @throws NullArgumentException if an argument is null
     */
    public Planner withMonitor(Monitor monitor) {
        return new Planner(limits, justInTime, leastDecimals, notNull(monitor));
    }

    /**
     * Plans two lines.
     *
     * @param a the m × n times of the first line, with ε where a machine has no part in a product
     * @param b the m × k times of the second line
     * @return the plan, or the limits that conflict
     * @throws MathIllegalArgumentException if the sizes do not fit, a matrix holds +∞, or the plan is just in time and
     *     a product has no due date
     * @throws ArithmeticException if n + k times the range of the times and windows passes 10¹⁸ units of the last
     *     decimal place, or a result does
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public PlanResult plan(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        MatrixPair pair = MatrixPair.of(a, b);
        int decimals = pair.decimalsNeeded(
                limits.values().stream().mapToInt(MaxPlusVector::decimalsNeeded).reduce(leastDecimals, Math::max));
        PlanSearch search = new PlanSearch(
                pair.a().grid(decimals), pair.b().grid(decimals), inUnits(pair, decimals), Parallel.ALL_CORES);
        int[] conflict = search.setHardLimits(Checkpoints.of(monitor, "checking the limits"));
        return conflict.length > 0
                ? new LimitConflict(conflict, a.getRowDimension(), a.getColumnDimension())
                : new Plan(search.plan(Checkpoints.of(monitor, "shortening the waits")), decimals);
    }

    private PlanSearch.Limits inUnits(MatrixPair pair, int decimals) {
        int rows = pair.a().getRowDimension();
        int n = pair.a().getColumnDimension();
        int k = pair.b().getColumnDimension();
        MaxPlusVector due = values(Limit.DUE, rows);
        for (int i = 0; i < rows && justInTime; i++) {
            if (!due.getEntry(i).isFinite()) {
                throw Errors.illegal("a plan that is just in time needs every due date, but row " + i + " has none");
            }
        }
        return new PlanSearch.Limits(
                values(Limit.EARLIEST_A, n).append(values(Limit.EARLIEST_B, k)).units(decimals),
                values(Limit.LATEST_A, n).append(values(Limit.LATEST_B, k)).units(decimals),
                values(Limit.MIN_GAP, rows).units(decimals),
                values(Limit.MAX_GAP, rows).units(decimals),
                due.units(decimals),
                justInTime);
    }

    private MaxPlusVector values(Limit limit, int length) {
        MaxPlusVector given = limits.get(limit);
        if (given == null) {
            return new MaxPlusVector(Units.filled(length, limit.byDefault.units(0)), 0);
        }
        Errors.checkSame("the length of " + limit.plural, length, given.getDimension());
        return given;
    }

    private enum Limit {
        EARLIEST_A("A's earliest starts", MaxPlus.UNIT),
        EARLIEST_B("B's earliest starts", MaxPlus.UNIT),
        LATEST_A("A's latest starts", MaxPlus.INFINITY),
        LATEST_B("B's latest starts", MaxPlus.INFINITY),
        MIN_GAP("the least gaps", MaxPlus.EPSILON),
        MAX_GAP("the greatest gaps", MaxPlus.INFINITY),
        DUE("the due dates", MaxPlus.INFINITY);

        private final String plural;
        private final MaxPlus byDefault;

        Limit(String plural, MaxPlus byDefault) {
            this.plural = plural;
            this.byDefault = byDefault;
        }

        MaxPlusVector checkedCopy(FieldVector<MaxPlus> values) {
            MaxPlusVector copy = MaxPlusVector.of(values);
            for (int i = 0; i < copy.getDimension(); i++) {
                MaxPlus value = copy.getEntry(i);
                if (!value.isFinite() && !value.equals(byDefault)) {
                    throw Errors.illegal(plural + ", entry " + i + ": " + value + " is not allowed here");
                }
            }
            return copy;
        }
    }
}
