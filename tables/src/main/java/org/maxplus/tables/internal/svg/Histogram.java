package org.maxplus.tables.internal.svg;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/** Counts of things along a horizontal axis: those of one series upwards, those of a second downwards. */
public final class Histogram {

    private static final double HALF_HEIGHT = 52;

    /** The name stands left of the axis, in the ink's colour. */
    public record Series(String kind, String name, String fill, String ink) {}

    private final Axis axis;
    private final String noun;
    private final List<Series> series;
    private final int[][] counts;

    /** Takes one series or two. */
    public Histogram(Axis axis, String noun, List<Series> series) {
        this.axis = axis;
        this.noun = noun;
        this.series = series;
        counts = new int[series.size()][axis.ticks().bins() + 1];
    }

    public void add(int seriesIndex, BigDecimal value) {
        counts[seriesIndex][axis.ticks().bin(value)]++;
    }

    /** Returns the y below the axis. */
    public double draw(Svg svg, double top, String quantity) {
        int tallest = Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElseThrow();
        double base = top + 8 + HALF_HEIGHT;
        double bottom = series.size() > 1 ? base + HALF_HEIGHT + 8 : base;
        double labelRight = axis.from() - 8;
        axis.drawVerticalGrid(svg, base - HALF_HEIGHT, bottom);
        for (int i = 0; i < series.size(); i++) {
            double edge = i == 0 ? base - HALF_HEIGHT : base + HALF_HEIGHT;
            Font font = Font.BODY.bolder().in(series.get(i).ink());
            String name = Captions.fit(series.get(i).name(), font, labelRight - Svg.LEFT);
            svg.text("lane", labelRight, (base + edge) / 2, name, font, Anchor.END);
            svg.line("grid", axis.from(), edge, axis.to(), edge, Palette.GRID, 1);
            svg.text("count", labelRight, edge, Figures.count(tallest, noun), Font.NOTE, Anchor.END);
            columns(svg, i, tallest, base);
        }
        if (series.size() > 1) {
            svg.line("base", axis.from(), base, axis.to(), base, Palette.INK, 1);
            svg.text("count", labelRight, base, "0", Font.NOTE, Anchor.END);
        }
        return axis.drawBelow(svg, bottom, quantity);
    }

    private void columns(Svg svg, int index, int tallest, double base) {
        double width = (axis.to() - axis.from()) / axis.ticks().bins();
        double drawn = Math.min(width, Svg.WIDTH - axis.to()) - 0.6;
        for (int bin = 0; bin < counts[index].length; bin++) {
            int count = counts[index][bin];
            if (count > 0) {
                double x = axis.from() + bin * width;
                // A lone product among a million must not vanish.
                double height = Math.max(2.5, HALF_HEIGHT * count / tallest);
                double y = index == 0 ? base - height : base;
                svg.group(
                        "bin-" + series.get(index).kind(),
                        List.of(Figures.count(count, noun)),
                        () -> svg.rect(
                                "bin",
                                x + 0.3,
                                y,
                                drawn,
                                height,
                                series.get(index).fill()));
            }
        }
    }
}
