package org.maxplus.tables.plan;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.PlanResult;
import org.maxplus.core.Planner;

/**
 * Every limit of a plan, with the defaults filled in. Machines count through A's and on through B's. A lower limit
 * that is absent is ε, and an upper one +∞.
 */
record PlanLimits(
        MaxPlusVector earliest, MaxPlusVector latest, MaxPlusVector minGaps, MaxPlusVector maxGaps, MaxPlusVector due) {
    static MaxPlusVector vector(int size, IntFunction<MaxPlus> entry) {
        return MaxPlusVector.of(IntStream.range(0, size).mapToObj(entry).toArray(MaxPlus[]::new));
    }

    PlanResult plan(MaxPlusMatrix a, MaxPlusMatrix b, Planner planner) {
        int onA = a.getColumnDimension();
        int onB = b.getColumnDimension();
        return planner.withEarliestStarts(earliest.getSubVector(0, onA), earliest.getSubVector(onA, onB))
                .withLatestStarts(latest.getSubVector(0, onA), latest.getSubVector(onA, onB))
                .withWindows(minGaps, maxGaps)
                .withDueDates(due)
                .plan(a, b);
    }

    /** With this earliest start for every machine that has none. */
    PlanLimits from(MaxPlus start) {
        MaxPlusVector filled =
                vector(earliest.getDimension(), j -> earliest.getEntry(j).isFinite() ? earliest.getEntry(j) : start);
        return new PlanLimits(filled, latest, minGaps, maxGaps, due);
    }

    /** With the earliest starts of these machines moved forward. */
    PlanLimits earlier(IntPredicate machines, MaxPlus by) {
        return new PlanLimits(moved(earliest, machines, by.conjugate()), latest, minGaps, maxGaps, due);
    }

    /** With the latest starts of these machines moved back; by +∞, they have none. */
    PlanLimits later(IntPredicate machines, MaxPlus by) {
        return new PlanLimits(earliest, moved(latest, machines, by), minGaps, maxGaps, due);
    }

    /** With the windows of these products widened on both sides; by +∞, they have none. */
    PlanLimits wider(IntPredicate products, MaxPlus by) {
        return new PlanLimits(
                earliest, latest, moved(minGaps, products, by.conjugate()), moved(maxGaps, products, by), due);
    }

    /** For a problem of only these products and machines, and without due dates. */
    PlanLimits only(int[] products, int[] machines) {
        return new PlanLimits(
                select(earliest, machines),
                select(latest, machines),
                select(minGaps, products),
                select(maxGaps, products),
                vector(products.length, i -> MaxPlus.INFINITY));
    }

    private static MaxPlusVector select(MaxPlusVector limits, int[] indices) {
        return vector(indices.length, k -> limits.getEntry(indices[k]));
    }

    private static MaxPlusVector moved(MaxPlusVector limits, IntPredicate which, MaxPlus by) {
        return vector(limits.getDimension(), i -> {
            MaxPlus limit = limits.getEntry(i);
            return which.test(i) && limit.isFinite() ? limit.multiply(by) : limit;
        });
    }
}
