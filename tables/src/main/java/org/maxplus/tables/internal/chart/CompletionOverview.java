package org.maxplus.tables.internal.chart;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.maxplus.tables.internal.chart.Svg.Anchor;

/** A histogram of all completion times, line A upwards and B downwards: an exact schedule is its own mirror image. */
final class CompletionOverview {

    private static final int BINS = 72;
    private static final double HALF_HEIGHT = 52;

    private CompletionOverview() {}

    /** Returns the y below the overview. */
    static double draw(Svg svg, ScheduleChart chart, Axis time, double top) {
        int[][] counts = new int[Lane.values().length][BINS];
        int[] conflicts = new int[BINS];
        for (ProductRow row : chart.products()) {
            for (Lane lane : Lane.values()) {
                Bar bar = lane.bar(row);
                if (bar != null) {
                    counts[lane.ordinal()][bin(time, bar.end())]++;
                }
            }
            BigDecimal completion = row.completion();
            if (row.inConflict() && completion != null) {
                conflicts[bin(time, completion)]++;
            }
        }
        int tallest = Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElseThrow();
        double middle = top + HALF_HEIGHT + (Arrays.stream(conflicts).sum() > 0 ? 18 : 4);
        double bottom = middle + HALF_HEIGHT + 4;
        time.drawVerticalGrid(svg, middle - HALF_HEIGHT - 4, bottom);
        for (Lane lane : Lane.values()) {
            double direction = lane == Lane.A ? -1 : 1;
            svg.label(
                    "lane",
                    Svg.LEFT,
                    middle + direction * HALF_HEIGHT / 2,
                    lane.nameIn(chart),
                    Font.BODY.bolder().in(lane.textOnPaper),
                    time.from() - Svg.LEFT - 8);
            double edge = middle + direction * HALF_HEIGHT;
            svg.line("grid", time.from(), edge, time.to(), edge, Palette.GRID, 1);
            svg.text("count", time.to() + 6, edge, Numbers.exact(tallest), Font.NOTE, Anchor.START);
            columns(svg, time, lane, counts[lane.ordinal()], tallest, middle);
        }
        svg.text("count", time.to() + 6, middle, "0 products", Font.NOTE, Anchor.START);
        for (int bin = 0; bin < BINS; bin++) {
            if (conflicts[bin] > 0) {
                double x = time.from() + (bin + 0.5) * binWidth(time);
                List<String> tooltip = List.of(Numbers.count(conflicts[bin], "product") + " in conflict");
                svg.group("overview-conflict", tooltip, () -> Marks.conflict(svg, x, top + 8));
            }
        }
        return time.drawBelow(svg, bottom, "Completion time");
    }

    private static void columns(Svg svg, Axis time, Lane lane, int[] counts, int tallest, double middle) {
        for (int bin = 0; bin < BINS; bin++) {
            if (counts[bin] > 0) {
                double x = time.from() + bin * binWidth(time);
                // A lone product among a million must not vanish.
                double height = Math.max(1.5, HALF_HEIGHT * counts[bin] / tallest);
                double y = lane == Lane.A ? middle - height : middle;
                svg.group(
                        "bin-" + lane.suffix,
                        List.of(Numbers.count(counts[bin], "product")),
                        () -> svg.rect("column", x + 0.4, y, binWidth(time) - 0.8, height, lane.fill));
            }
        }
    }

    private static int bin(Axis time, BigDecimal value) {
        return Math.min(BINS - 1, (int) ((time.at(value) - time.from()) / binWidth(time)));
    }

    private static double binWidth(Axis time) {
        return (time.to() - time.from()) / BINS;
    }
}
