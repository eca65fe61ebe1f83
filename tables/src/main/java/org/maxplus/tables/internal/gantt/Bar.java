package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;

/**
 * The machine that decides a product on one line, from its start to the product's completion there. The end lies before
 * the start when the machine's time is negative.
 */
public record Bar(String machine, BigDecimal start, BigDecimal end) {

    public boolean runsBackwards() {
        return end.compareTo(start) < 0;
    }
}
