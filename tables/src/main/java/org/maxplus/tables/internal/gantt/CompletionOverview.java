package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Histogram;
import org.maxplus.tables.internal.svg.Svg;

/** A histogram of all completion times, line A upwards and B downwards: an exact schedule is its own mirror image. */
final class CompletionOverview {

    private static final double MARK_SPACING = 15;

    private final Svg svg;
    private final Axis time;
    private final Histogram histogram;
    private final int[] conflicts;

    CompletionOverview(Svg svg, ScheduleChart chart, Axis time) {
        this.svg = svg;
        this.time = time;
        histogram = new Histogram(time, "product", List.of(Lane.A.series(chart.nameA()), Lane.B.series(chart.nameB())));
        conflicts = new int[markSlot(time.to()) + 1];
        chart.products().forEach(this::count);
    }

    private void count(ProductRow row) {
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(row);
            if (bar != null) {
                histogram.add(lane.ordinal(), bar.end());
            }
        }
        BigDecimal completion = row.completion();
        if (row.inConflict() && completion != null) {
            conflicts[markSlot(time.at(completion))]++;
        }
    }

    private int markSlot(double x) {
        return (int) Math.round((x - time.from()) / MARK_SPACING);
    }

    /** Returns the y below the overview. */
    double draw(double top) {
        for (int slot = 0; slot < conflicts.length; slot++) {
            if (conflicts[slot] > 0) {
                double x = time.from() + slot * MARK_SPACING;
                List<String> tooltip = List.of(Figures.count(conflicts[slot], "product") + " in conflict");
                svg.group("overview-conflict", tooltip, () -> Marks.conflict(svg, x, top + 10));
            }
        }
        return histogram.draw(svg, top + (Arrays.stream(conflicts).sum() > 0 ? 14 : 0), "Completion time");
    }
}
