package org.maxplus.tables.solve;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;

/**
 * Why a system has no schedule, and how close it comes. A part is null if it was not asked for, or the run is undecided.
 *
 * @param conflict rows from 0, ascending; empty if the system is solved
 * @param tolerance 0 if the system is solved, and +∞ if no tolerance is enough
 */
public record Diagnosis(
        @Nullable List<Integer> conflict, @Nullable MaxPlus tolerance) {
    static final Diagnosis NONE = new Diagnosis(null, null);

    /** Whether the schedule reported is the nearest one, in place of an exact one. */
    public boolean isNearest() {
        return tolerance != null && tolerance.isFinite() && !tolerance.equals(MaxPlus.UNIT);
    }

    boolean inConflict(int product) {
        return conflict != null && Collections.binarySearch(conflict, product) >= 0;
    }
}
