package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.gantt.Bar;

/** The stretch of time that the rows are drawn on: all their bars, and the limits that are near enough not to crush them. */
final class TimeSpan {

    private final Extent work = new Extent();
    private final Extent shown = new Extent();
    private final List<BigDecimal> limits = new ArrayList<>();
    private boolean backwards;

    TimeSpan(List<ProductEntry> products, List<MachineEntry> machines) {
        for (ProductEntry product : products) {
            add(product.a());
            add(product.b());
            addLimit(product.done() == null ? null : product.due());
        }
        for (MachineEntry machine : machines) {
            add(machine.bar());
            addLimit(machine.earliest());
            addLimit(machine.latest());
        }
        BigDecimal reach = work.high().subtract(work.low());
        for (BigDecimal limit : limits) {
            BigDecimal distance = work.low().subtract(limit).max(limit.subtract(work.high()));
            if (reach.signum() == 0 || distance.compareTo(reach) <= 0) {
                shown.include(limit);
            }
        }
    }

    private void add(@Nullable Bar bar) {
        if (bar != null) {
            for (Extent extent : List.of(work, shown)) {
                extent.include(bar.start());
                extent.include(bar.end());
            }
            backwards |= bar.runsBackwards();
        }
    }

    private void addLimit(@Nullable BigDecimal limit) {
        if (limit != null) {
            limits.add(limit);
        }
    }

    BigDecimal first() {
        return shown.low();
    }

    BigDecimal last() {
        return shown.high();
    }

    boolean hasBackwardBars() {
        return backwards;
    }
}
