package org.maxplus.tables.solve;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.internal.gantt.Lane;
import org.maxplus.tables.internal.gantt.ProductRow;
import org.maxplus.tables.internal.task.Bars;
import org.maxplus.tables.result.LineSchedule;
import org.maxplus.tables.result.Lists;

/** Both lines of a two-sided system, exact or nearest, product by product. */
public record Schedule(Labels products, LineSchedule a, LineSchedule b) {
    /** When the later line completes the product. */
    public MaxPlus completion(int product) {
        return a.completions().getEntry(product).add(b.completions().getEntry(product));
    }

    /** How much later the product is complete on line A, or ε if it never is. */
    public MaxPlus gap(int product) {
        MaxPlus onA = a.completions().getEntry(product);
        MaxPlus onB = b.completions().getEntry(product);
        return onA.isFinite() && onB.isFinite() ? onA.divide(onB) : MaxPlus.EPSILON;
    }

    List<ProductRow> chartRows(IntPredicate inConflict, boolean twoLines) {
        return Lists.onDemand(
                products.size(),
                i -> new ProductRow(
                        products.get(i),
                        Bars.of(a, i),
                        Bars.of(b, i),
                        inConflict.test(i),
                        twoLines ? absentFrom(i) : null));
    }

    private @Nullable Lane absentFrom(int product) {
        return a.makes(product) == b.makes(product) ? null : a.makes(product) ? Lane.B : Lane.A;
    }
}
