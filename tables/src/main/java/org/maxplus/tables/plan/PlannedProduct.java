package org.maxplus.tables.plan;

import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;

/**
 * One product of a plan. A time that it does not have is not finite: without a plan, none is but the due date.
 *
 * @param relaxBy how much wider its window would have to be to end the conflict, if that is known
 */
public record PlannedProduct(
        String name,
        MaxPlus onA,
        MaxPlus onB,
        MaxPlus due,
        @Nullable String decidingA,
        @Nullable String decidingB,
        boolean inConflict,
        @Nullable MaxPlus relaxBy) {
    /** How much later it is complete on line A than on line B. */
    public MaxPlus gap() {
        return onA.isFinite() && onB.isFinite() ? onA.divide(onB) : MaxPlus.EPSILON;
    }

    /** How long the earlier half waits for the other. */
    public MaxPlus waiting() {
        MaxPlus gap = gap();
        return gap.isFinite() ? gap.add(gap.conjugate()) : gap;
    }

    /** How long after its due date both halves are done, or 0. */
    public MaxPlus lateness() {
        MaxPlus done = onA.add(onB);
        return done.isFinite() && due.isFinite() ? done.divide(due).add(MaxPlus.UNIT) : MaxPlus.EPSILON;
    }

    boolean isLate() {
        return lateness().compareTo(MaxPlus.UNIT) > 0;
    }
}
