package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.TimeLabels;

/**
 * A product on both lines. Without bars it cannot be synchronised. The bars end together in an exact schedule, and a gap
 * apart in a nearest one.
 *
 * @param absentFrom the line that has no machine for it, if only the other has one
 */
public record ProductRow(
        String product,
        @Nullable Bar a,
        @Nullable Bar b,
        boolean inConflict,
        @Nullable Lane absentFrom) {

    public ProductRow(String product, @Nullable Bar a, @Nullable Bar b, boolean inConflict) {
        this(product, a, b, inConflict, null);
    }

    /** Whether both lines complete the product. */
    public boolean isPair() {
        return a != null && b != null;
    }

    /** How long the earlier line waits for the other; 0 unless it is a pair. */
    public BigDecimal gap() {
        return a == null || b == null
                ? BigDecimal.ZERO
                : a.end().subtract(b.end()).abs();
    }

    /** When the later line completes the product, or null if neither does. */
    public @Nullable BigDecimal completion() {
        if (a == null) {
            return b == null ? null : b.end();
        }
        return b == null ? a.end() : a.end().max(b.end());
    }

    /** The bars in words, for a tooltip. */
    public List<String> details(String nameA, String nameB, TimeLabels labels) {
        List<String> lines = new ArrayList<>();
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(this);
            if (bar != null) {
                lines.add(Captions.bounded(lane.choose(nameA, nameB)) + ": " + Captions.bounded(bar.machine())
                        + " starts at " + labels.whole(bar.start()) + ", complete at " + labels.whole(bar.end()));
            }
        }
        return lines;
    }
}
