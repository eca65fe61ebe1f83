package org.maxplus.tables.plan;

import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;

/**
 * One machine of a plan. Its start and end are not finite if no product needs it, or there is no plan.
 *
 * @param relaxBy how much later its latest start would have to be to end the conflict, if that is known
 */
public record PlannedMachine(
        String line,
        String name,
        MaxPlus start,
        MaxPlus end,
        MaxPlus earliest,
        MaxPlus latest,
        boolean inConflict,
        @Nullable MaxPlus relaxBy) {}
