package org.maxplus.tables.internal.task;

import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.result.LineSchedule;

/** A product's bar in a chart. */
public final class Bars {
    private Bars() {}

    /** From the start of the product's first deciding machine; null if the line never completes the product. */
    public static @Nullable Bar of(LineSchedule line, int product) {
        int machine = line.firstDeciding(product);
        if (machine < 0) {
            return null;
        }
        MaxPlus start = machine < line.machines().size() ? line.starts().getEntry(machine) : MaxPlus.UNIT;
        return new Bar(
                LineSchedule.variable(line.machines(), machine),
                start.toBigDecimal(),
                line.completions().getEntry(product).toBigDecimal());
    }
}
