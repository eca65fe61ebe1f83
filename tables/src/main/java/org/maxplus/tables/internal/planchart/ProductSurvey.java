package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What one pass over a plan's products finds: the ranges, the counts, and which products deserve a row. */
final class ProductSurvey {

    /** Up to this many products all get a row. */
    static final int MAX_ROWS = 60;

    private static final int LATE_ROWS = 12;
    private static final int SELECTED_ROWS = 20;

    private final PlanChart chart;
    private final Extent done = new Extent();
    private final Extent waits = new Extent();
    private final Extent lateness = new Extent();
    private final Shortlist mostLate = new Shortlist(LATE_ROWS);
    private final Shortlist longestWaits = new Shortlist(SELECTED_ROWS);
    private final Shortlist lastDone = new Shortlist(1);
    private final List<ProductEntry> firstConflicts = new ArrayList<>();
    private int firstOfOneLine = -1;
    private int late;
    private int conflicts;

    ProductSurvey(PlanChart chart) {
        this.chart = chart;
        int index = 0;
        for (ProductEntry product : chart.products()) {
            add(product, index++);
        }
    }

    private void add(ProductEntry product, int index) {
        if (product.inConflict() && conflicts++ < MAX_ROWS) {
            firstConflicts.add(product);
        }
        BigDecimal end = product.done();
        if (end == null) {
            return;
        }
        done.include(end);
        lastDone.offer(index, end);
        BigDecimal wait = product.waiting();
        longestWaits.offer(index, wait);
        if (!product.hasOneLine()) {
            waits.include(wait);
        } else if (firstOfOneLine < 0) {
            firstOfOneLine = index;
        }
        if (product.due() != null) {
            BigDecimal lateBy = product.lateness();
            lateness.include(lateBy);
            if (lateBy.signum() > 0) {
                late++;
                mostLate.offer(index, lateBy);
            }
        }
    }

    boolean isSelection() {
        return chart.hasPlan() && chart.products().size() > MAX_ROWS;
    }

    /** Without a plan, those in conflict. With one, all in their own order, or a selection with the worst first. */
    List<ProductEntry> rows() {
        if (!isSelection()) {
            return chart.hasPlan() ? List.copyOf(chart.products()) : firstConflicts;
        }
        Set<Integer> chosen = new LinkedHashSet<>(mostLate.indices());
        for (int index : longestWaits.indices()) {
            if (chosen.size() < SELECTED_ROWS) {
                chosen.add(index);
            }
        }
        chosen.addAll(lastDone.indices());
        if (firstOfOneLine >= 0) {
            chosen.add(firstOfOneLine);
        }
        return chosen.stream().map(chart.products()::get).toList();
    }

    /** Says what {@link #rows()} selects. */
    String selection() {
        List<String> parts = new ArrayList<>();
        if (late > 0) {
            parts.add(late > LATE_ROWS ? "the " + LATE_ROWS + " most late" : "all that are late");
        }
        parts.add(waits.high().signum() > 0 ? "the longest waits" : "the first in the list");
        if (firstOfOneLine >= 0) {
            parts.add("one that only one line makes");
        }
        return "Shown: " + String.join(", ", parts) + " and the last to be done. The plan's tables list them all.";
    }

    Extent done() {
        return done;
    }

    /** Of the products that both lines make. */
    Extent waits() {
        return waits;
    }

    /** Of the products that have a due date. */
    Extent lateness() {
        return lateness;
    }

    int late() {
        return late;
    }

    int conflicts() {
        return conflicts;
    }
}
