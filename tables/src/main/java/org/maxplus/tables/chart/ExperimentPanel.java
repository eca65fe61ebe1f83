package org.maxplus.tables.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Legend;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;
import org.maxplus.tables.result.TimeScale;

/**
 * Real counts on the left and bounds on the right. Each side has its own linear scale: a shared one would flatten the
 * real counts, and a logarithmic one would hide how they differ between starts.
 */
final class ExperimentPanel {

    private static final double ROW_HEIGHT = 54;
    private static final double BAR_HEIGHT = 18;
    private static final double REAL_LEFT = 124;
    private static final double REAL_RIGHT = 410;
    private static final double BOUND_LEFT = 600;
    private static final double BOUND_RIGHT = Svg.RIGHT - 16;

    private final Svg svg;
    private final List<StartSeries> starts;
    private final Axis real;
    private final Axis bound;

    ExperimentPanel(Svg svg, List<StartSeries> starts) {
        this.svg = svg;
        this.starts = starts;
        real = axis(
                starts.stream().flatMapToDouble(s -> DoubleStream.of(s.meanSolvable(), s.meanUnsolvable())),
                REAL_LEFT,
                REAL_RIGHT);
        bound = axis(
                starts.stream().flatMapToDouble(s -> DoubleStream.of(s.meanBound(), s.meanOverall())),
                BOUND_LEFT,
                BOUND_RIGHT);
    }

    private static Axis axis(DoubleStream means, double left, double right) {
        double largest = means.filter(Double::isFinite).max().orElse(1);
        return Axis.horizontal(TimeScale.PLAIN, BigDecimal.ZERO, BigDecimal.valueOf(Math.ceil(largest)), left, right);
    }

    /** Returns the y below the panel. */
    double draw(double top) {
        if (starts.isEmpty()) {
            return svg.paragraph("note", Svg.LEFT, top, "There are no results.", Font.BODY, 1);
        }
        Legend legend = new Legend(svg, top);
        legend.add("solvable systems (upper bar)", Palette.BLUE);
        legend.add("unsolvable systems (lower bar)", Palette.AMBER);
        legend.add("bound", Palette.GREY);
        legend.add("real count over all systems, on the bound's scale", Palette.INK);
        double headings = legend.bottom() + 22;
        svg.text("heading", Svg.LEFT + 8, headings, "Start", Font.HEADING, Anchor.START);
        svg.text("heading", REAL_LEFT, headings, "Real count", Font.HEADING, Anchor.START);
        svg.text("heading", BOUND_LEFT, headings, "Bound, on its own scale", Font.HEADING, Anchor.START);
        double first = headings + 16;
        double bottom = first + starts.size() * ROW_HEIGHT;
        for (int i = 0; i < starts.size(); i += 2) {
            svg.rect("stripe", Svg.LEFT, first + i * ROW_HEIGHT, Svg.RIGHT - Svg.LEFT, ROW_HEIGHT, Palette.STRIPE);
        }
        real.drawVerticalGrid(svg, first, bottom);
        bound.drawVerticalGrid(svg, first, bottom);
        for (int i = 0; i < starts.size(); i++) {
            StartSeries series = starts.get(i);
            double middle = first + (i + 0.5) * ROW_HEIGHT;
            svg.group("start", List.of(Captions.bounded(series.start())), () -> row(series, middle));
        }
        real.drawBelow(svg, bottom, "Mean iterations");
        return bound.drawBelow(svg, bottom, "Mean iterations");
    }

    private void row(StartSeries series, double middle) {
        svg.label("name", Svg.LEFT + 8, middle, series.start(), Font.BODY.bolder(), REAL_LEFT - Svg.LEFT - 16);
        realCount("solvable", series.solvable(), series.meanSolvable(), middle - BAR_HEIGHT - 1, Palette.BLUE);
        realCount("unsolvable", series.unsolvable(), series.meanUnsolvable(), middle + 1, Palette.AMBER);
        if (!Double.isFinite(series.meanBound())) {
            svg.text("bound-value", BOUND_LEFT + 6, middle, "no bound", Font.NOTE, Anchor.START);
            return;
        }
        double top = middle - BAR_HEIGHT - 1;
        svg.rect("bound", BOUND_LEFT, top, length(bound, series.meanBound()), BAR_HEIGHT, Palette.GREY);
        String text = Figures.rounded(series.meanBound());
        double overall = series.meanOverall();
        if (overall > 0) {
            svg.rect("overall", BOUND_LEFT, top + 4, Math.max(1, length(bound, overall)), BAR_HEIGHT - 8, Palette.INK);
            text += ", or " + Figures.rounded(series.meanBound() / overall) + " times the real count";
        }
        svg.text("bound-value", BOUND_LEFT + 6, middle + 1 + BAR_HEIGHT / 2, text, Font.BODY, Anchor.START);
    }

    private void realCount(String kind, long systems, double mean, double top, String fill) {
        double middle = top + BAR_HEIGHT / 2;
        if (systems == 0 || !Double.isFinite(mean)) {
            svg.text(kind + "-count", REAL_LEFT + 6, middle, "no " + kind + " systems", Font.NOTE, Anchor.START);
            return;
        }
        double end = REAL_LEFT + length(real, mean);
        svg.rect(kind, REAL_LEFT, top, end - REAL_LEFT, BAR_HEIGHT, fill);
        svg.text(kind + "-value", end + 6, middle, Figures.rounded(mean), Font.BODY.bolder(), Anchor.START);
        svg.text(kind + "-count", BOUND_LEFT - 24, middle, Figures.exact(systems) + " " + kind, Font.NOTE, Anchor.END);
    }

    private static double length(Axis axis, double value) {
        return axis.at(BigDecimal.valueOf(value)) - axis.from();
    }
}
