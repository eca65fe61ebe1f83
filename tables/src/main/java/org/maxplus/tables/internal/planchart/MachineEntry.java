package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.gantt.Bar;

/**
 * A machine and the limits on its start, of which a null one is none.
 *
 * @param start null if no product needs the machine, or there is no plan; likewise {@code end}
 * @param inConflict whether its latest start is among the limits that cannot be kept together
 */
public record MachineEntry(
        String name,
        @Nullable BigDecimal start,
        @Nullable BigDecimal end,
        @Nullable BigDecimal earliest,
        @Nullable BigDecimal latest,
        boolean inConflict) {

    @Nullable
    Bar bar() {
        return start == null || end == null ? null : new Bar(name, start, end);
    }

    boolean isFreeIn(PlanChart chart) {
        return chart.hasPlan() && bar() == null;
    }

    /** How much later its latest start is than its planned one. */
    @Nullable
    BigDecimal slack() {
        return start == null || latest == null ? null : latest.subtract(start);
    }
}
