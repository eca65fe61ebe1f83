package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What one pass over the products finds: the range of times, the counts, and which products deserve a row. */
final class ScheduleSummary {

    /** Up to this many products all get a row. */
    static final int MAX_ROWS = 80;

    /** Among more products, this many of the conflict get a row. */
    static final int MAX_CONFLICT_ROWS = 20;

    private static final int MAX_CONFLICT_NAMES = 2000;
    private static final int SAMPLED_ROWS = 20;
    private static final int UNSCHEDULED_ROWS = 3;

    private final List<ProductRow> products;
    private final List<Integer> firstConflicts = new ArrayList<>();
    private final List<Integer> firstUnscheduled = new ArrayList<>();
    private final List<Integer> firstOfOneLine = new ArrayList<>();
    private final Greatest earliestTime = new Greatest();
    private final Greatest latestTime = new Greatest();
    private final Greatest firstCompletion = new Greatest();
    private final Greatest lastCompletion = new Greatest();
    private final Greatest widestGap = new Greatest();
    private int conflicts;
    private int unscheduled;
    private int apart;
    private boolean backwards;

    /** The greatest value offered, and the first row that has it. */
    private static final class Greatest {
        private BigDecimal value = BigDecimal.ZERO;
        private int row = -1;

        void offer(BigDecimal candidate, int candidateRow) {
            if (row < 0 || candidate.compareTo(value) > 0) {
                value = candidate;
                row = candidateRow;
            }
        }
    }

    ScheduleSummary(List<ProductRow> products) {
        this.products = products;
        int index = 0;
        for (ProductRow row : products) {
            add(row, index++);
        }
    }

    private void add(ProductRow row, int index) {
        if (row.inConflict() && conflicts++ < MAX_CONFLICT_NAMES) {
            firstConflicts.add(index);
        }
        if (row.absentFrom() != null && firstOfOneLine.size() < UNSCHEDULED_ROWS) {
            firstOfOneLine.add(index);
        }
        BigDecimal completion = row.completion();
        if (completion == null) {
            if (unscheduled++ < UNSCHEDULED_ROWS) {
                firstUnscheduled.add(index);
            }
            return;
        }
        firstCompletion.offer(completion.negate(), index);
        lastCompletion.offer(completion, index);
        BigDecimal gap = row.gap();
        if (gap.signum() > 0) {
            apart++;
            widestGap.offer(gap, index);
        }
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(row);
            if (bar != null) {
                earliestTime.offer(bar.start().min(bar.end()).negate(), index);
                latestTime.offer(bar.start().max(bar.end()), index);
                backwards |= bar.runsBackwards();
            }
        }
    }

    /** The products to draw, in their own order. */
    List<ProductRow> rows() {
        if (products.size() <= MAX_ROWS) {
            return products;
        }
        SortedSet<Integer> chosen = new TreeSet<>(firstConflicts.subList(0, Math.min(conflicts, MAX_CONFLICT_ROWS)));
        if (hasSchedule() || conflicts == 0) {
            chosen.addAll(firstUnscheduled);
            chosen.addAll(firstOfOneLine);
            chosen.addAll(List.of(firstCompletion.row, lastCompletion.row, widestGap.row));
            chosen.remove(-1);
            int samples = Math.max(0, SAMPLED_ROWS - chosen.size());
            for (long i = 0; i < samples; i++) {
                chosen.add((int) (i * products.size() / samples));
            }
        }
        return chosen.stream().map(products::get).toList();
    }

    /** The names of the first products in conflict. */
    Stream<String> conflictNames() {
        return firstConflicts.stream().map(i -> products.get(i).product());
    }

    boolean hasSchedule() {
        return unscheduled < products.size();
    }

    boolean hasBackwardBars() {
        return backwards;
    }

    int conflicts() {
        return conflicts;
    }

    int conflictsWithoutRow() {
        return products.size() <= MAX_ROWS ? 0 : Math.max(0, conflicts - MAX_CONFLICT_ROWS);
    }

    int unscheduled() {
        return unscheduled;
    }

    /** How many products the lines complete at different times. */
    int apart() {
        return apart;
    }

    int together() {
        return products.size() - unscheduled - apart;
    }

    BigDecimal widestGap() {
        return widestGap.value;
    }

    BigDecimal earliestTime() {
        return earliestTime.value.negate();
    }

    /** No line completes a product before this. */
    BigDecimal earliestCompletion() {
        return firstCompletion.value.negate().subtract(widestGap.value);
    }

    BigDecimal latestCompletion() {
        return lastCompletion.value;
    }

    BigDecimal latestTime() {
        return latestTime.value;
    }
}
