package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.gantt.ProductRow;

/**
 * A product and its limits, of which a null one is none.
 *
 * @param a null if line A does not make the product, or there is no plan; likewise {@code b}
 * @param minGap the least that its completion on A minus that on B may be; {@code maxGap} is the most
 * @param inConflict whether its window is among the limits that cannot be kept together
 */
public record ProductEntry(
        String name,
        @Nullable Bar a,
        @Nullable Bar b,
        @Nullable BigDecimal minGap,
        @Nullable BigDecimal maxGap,
        @Nullable BigDecimal due,
        boolean inConflict) {

    ProductRow row() {
        return new ProductRow(name, a, b, inConflict);
    }

    boolean hasWindow() {
        return minGap != null || maxGap != null;
    }

    boolean hasOneLine() {
        return (a == null) != (b == null);
    }

    /** Its completion on A minus that on B. */
    @Nullable
    BigDecimal gap() {
        return a == null || b == null ? null : a.end().subtract(b.end());
    }

    BigDecimal waiting() {
        return row().gap();
    }

    @Nullable
    BigDecimal done() {
        return row().completion();
    }

    /** 0 unless it is done after its due date. */
    BigDecimal lateness() {
        BigDecimal done = done();
        return done == null || due == null
                ? BigDecimal.ZERO
                : done.subtract(due).max(BigDecimal.ZERO);
    }

    boolean isLate() {
        return lateness().signum() > 0;
    }
}
