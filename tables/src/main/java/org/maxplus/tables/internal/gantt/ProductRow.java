package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A product on both lines. Without bars it cannot be synchronised. The bars end together in an exact schedule, and a gap
 * apart in a nearest one.
 */
public record ProductRow(
        String product, @Nullable Bar a, @Nullable Bar b, boolean inConflict) {

    BigDecimal gap() {
        return a == null || b == null
                ? BigDecimal.ZERO
                : a.end().subtract(b.end()).abs();
    }

    /** When the later line completes the product, or null if neither does. */
    @Nullable
    BigDecimal completion() {
        if (a == null) {
            return b == null ? null : b.end();
        }
        return b == null ? a.end() : a.end().max(b.end());
    }
}
