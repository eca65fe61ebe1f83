package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The indices of the few greatest values offered; among equals, the first. */
final class Shortlist {

    private record Offer(int index, BigDecimal value) {}

    private static final Comparator<Offer> BEST_FIRST =
            Comparator.comparing(Offer::value).reversed().thenComparingInt(Offer::index);

    private final int size;
    private final PriorityQueue<Offer> kept = new PriorityQueue<>(BEST_FIRST.reversed());

    Shortlist(int size) {
        this.size = size;
    }

    /** Indices must ascend. */
    void offer(int index, BigDecimal value) {
        if (kept.size() == size) {
            if (value.compareTo(kept.element().value()) <= 0) {
                return;
            }
            kept.remove();
        }
        kept.add(new Offer(index, value));
    }

    /** The greatest first. */
    List<Integer> indices() {
        return kept.stream().sorted(BEST_FIRST).map(Offer::index).toList();
    }
}
