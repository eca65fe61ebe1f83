package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/** A histogram of all completion times, line A upwards and B downwards: an exact schedule is its own mirror image. */
final class CompletionOverview {

    private static final double HALF_HEIGHT = 52;
    private static final double MARK_SPACING = 15;

    private final Svg svg;
    private final ScheduleChart chart;
    private final Axis time;
    private final int[][] counts;
    private final int[] conflicts;

    CompletionOverview(Svg svg, ScheduleChart chart, Axis time) {
        this.svg = svg;
        this.chart = chart;
        this.time = time;
        counts = new int[Lane.values().length][time.bins()];
        conflicts = new int[markSlot(time.to()) + 1];
        chart.products().forEach(this::count);
    }

    private void count(ProductRow row) {
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(row);
            if (bar != null) {
                counts[lane.ordinal()][time.bin(bar.end())]++;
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
        int tallest = Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElseThrow();
        double middle = top + HALF_HEIGHT + (Arrays.stream(conflicts).sum() > 0 ? 22 : 8);
        double bottom = middle + HALF_HEIGHT + 8;
        time.drawVerticalGrid(svg, middle - HALF_HEIGHT, bottom);
        for (Lane lane : Lane.values()) {
            double edge = lane == Lane.A ? middle - HALF_HEIGHT : middle + HALF_HEIGHT;
            Font font = Font.BODY.bolder().in(lane.textOnPaper);
            String name = Captions.fit(lane.nameIn(chart), font, time.from() - Svg.LEFT - 8);
            svg.text("lane", time.from() - 8, (middle + edge) / 2, name, font, Anchor.END);
            svg.line("grid", time.from(), edge, time.to(), edge, Palette.GRID, 1);
            svg.text("count", time.from() - 8, edge, Figures.count(tallest, "product"), Font.NOTE, Anchor.END);
            columns(lane, tallest, middle);
        }
        svg.text("count", time.from() - 8, middle, "0", Font.NOTE, Anchor.END);
        for (int slot = 0; slot < conflicts.length; slot++) {
            if (conflicts[slot] > 0) {
                double x = time.from() + slot * MARK_SPACING;
                List<String> tooltip = List.of(Figures.count(conflicts[slot], "product") + " in conflict");
                svg.group("overview-conflict", tooltip, () -> Marks.conflict(svg, x, top + 10));
            }
        }
        return time.drawBelow(svg, bottom, "Completion time");
    }

    private void columns(Lane lane, int tallest, double middle) {
        double width = time.binWidth();
        for (int bin = 0; bin < time.bins(); bin++) {
            int count = counts[lane.ordinal()][bin];
            if (count > 0) {
                double x = time.from() + bin * width;
                // A lone product among a million must not vanish.
                double height = Math.max(1.5, HALF_HEIGHT * count / tallest);
                double y = lane == Lane.A ? middle - height : middle;
                svg.group(
                        "bin-" + lane.suffix,
                        List.of(Figures.count(count, "product")),
                        () -> svg.rect("bin", x + 0.3, y, width - 0.6, height, lane.fill));
            }
        }
    }
}
