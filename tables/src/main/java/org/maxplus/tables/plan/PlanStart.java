package org.maxplus.tables.plan;

import java.util.stream.Stream;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Plan;
import org.maxplus.core.Planner;

/** Chooses the start of a plan that is given dates but no start, since no date is a natural time 0. */
final class PlanStart {
    private PlanStart() {}

    /**
     * The start from which the shortest waits leave nothing late, unless a machine's own earliest start comes first.
     * Moving a whole plan changes no wait, so one plan from a start that is too late shows how far back to go.
     *
     * @param limits with +∞ for a machine that has no earliest start of its own
     */
    static MaxPlus byLimits(Shop shop, PlanLimits limits, Planner planner) {
        MaxPlus tooLate = Stream.of(limits.due().toArray())
                .filter(MaxPlus::isFinite)
                .reduce(MaxPlus::add)
                .orElse(MaxPlus.UNIT);
        PlanLimits unbound = new PlanLimits(
                PlanLimits.vector(shop.machines(), j -> tooLate),
                PlanLimits.vector(shop.machines(), j -> MaxPlus.INFINITY),
                limits.minGaps(),
                limits.maxGaps(),
                limits.due());
        MaxPlusVector starts = unbound.plan(shop.a(), shop.b(), planner) instanceof Plan plan
                ? plan.x().append(plan.y())
                : unbound.earliest();
        MaxPlusVector finite =
                PlanLimits.vector(shop.machines(), j -> starts.getEntry(j).isFinite() ? starts.getEntry(j) : tooLate);
        MaxPlus back = shop.completions(finite)
                .dotProduct(limits.due().conjugate())
                .add(finite.dotProduct(limits.latest().conjugate()))
                .add(unbound.earliest().dotProduct(limits.earliest().conjugate()));
        return back.isFinite() ? tooLate.divide(back) : tooLate;
    }
}
