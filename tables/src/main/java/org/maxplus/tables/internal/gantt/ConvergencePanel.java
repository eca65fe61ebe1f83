package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import java.util.List;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;
import org.maxplus.tables.internal.svg.Ticks;
import org.maxplus.tables.internal.svg.TimeLabels;
import org.maxplus.tables.result.TimeScale;

/** The largest gap between the two sides, iteration by iteration. */
final class ConvergencePanel {

    private static final double HEIGHT = 130;
    private static final int MAX_DOTS = 40;

    private ConvergencePanel() {}

    /** Needs at least one point; a single one gets a sentence and no plot. Returns the y below the panel. */
    static double draw(Svg svg, TimeScale times, List<GapPoint> points, double top) {
        GapPoint first = points.get(0);
        GapPoint last = points.get(points.size() - 1);
        String outcome = "The largest gap between the lines was "
                + (points.size() > 1 ? describe(times, first) + " and " : "") + describe(times, last) + ".";
        double y = svg.paragraph("heading", Svg.LEFT, top, "Convergence of the search", Font.HEADING, 1);
        y = svg.paragraph("outcome", Svg.LEFT, y, outcome, Font.NOTE, 2);
        if (points.size() == 1) {
            return y;
        }
        BigDecimal largest = points.stream().map(GapPoint::gap).reduce(BigDecimal.ZERO, BigDecimal::max);
        double plotTop = y + 32;
        double bottom = plotTop + HEIGHT;
        Axis gaps = Axis.vertical(Ticks.lengths(times), BigDecimal.ZERO, largest, bottom, plotTop);
        double left = Svg.LEFT + gaps.labelWidth() + 16;
        Axis iterations = Axis.horizontal(
                TimeScale.PLAIN,
                BigDecimal.valueOf(first.iteration()),
                BigDecimal.valueOf(last.iteration()),
                left,
                Svg.RIGHT - 16);

        svg.group("convergence", List.of(), () -> {
            svg.text("caption", Svg.LEFT + 8, plotTop - 17, gaps.caption("Gap"), Font.COLUMN, Anchor.START);
            gaps.drawAcross(svg, iterations.from(), iterations.to());
            iterations.drawBelow(svg, bottom, "Iteration");
            curve(svg, times, points, iterations, gaps);
        });
        return bottom + Axis.HEIGHT_BELOW;
    }

    private static void curve(Svg svg, TimeScale times, List<GapPoint> points, Axis iterations, Axis gaps) {
        double[] coordinates = new double[2 * points.size()];
        int next = 0;
        for (GapPoint point : points) {
            coordinates[next++] = iterations.at(BigDecimal.valueOf(point.iteration()));
            coordinates[next++] = gaps.at(point.gap());
        }
        svg.polyline("curve", Palette.GAP, coordinates);
        int last = points.size() - 1;
        for (int i = points.size() <= MAX_DOTS ? 0 : last; i <= last; i++) {
            double x = coordinates[2 * i];
            double y = coordinates[2 * i + 1];
            double radius = i == last ? 4.5 : 3;
            svg.group(
                    "iteration",
                    List.of(describe(times, points.get(i))),
                    () -> svg.circle("point", x, y, radius, Palette.GAP));
        }
    }

    private static String describe(TimeScale times, GapPoint point) {
        return TimeLabels.duration(times, point.gap()) + " after iteration " + Figures.exact(point.iteration());
    }
}
