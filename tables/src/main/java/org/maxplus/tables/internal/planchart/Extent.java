package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The least and the greatest of the values included so far; both are 0 until there is one. */
final class Extent {

    private BigDecimal low = BigDecimal.ZERO;
    private BigDecimal high = BigDecimal.ZERO;
    private int count;

    /** Null is no value. */
    void include(@Nullable BigDecimal value) {
        if (value != null) {
            low = count == 0 ? value : low.min(value);
            high = count == 0 ? value : high.max(value);
            count++;
        }
    }

    BigDecimal low() {
        return low;
    }

    BigDecimal high() {
        return high;
    }

    int count() {
        return count;
    }
}
