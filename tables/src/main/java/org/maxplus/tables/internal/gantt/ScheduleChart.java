package org.maxplus.tables.internal.gantt;

import java.util.List;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.result.TimeScale;

/**
 * A Gantt chart of two lines above the convergence of the gap between them. The picture's size is bounded: a long list
 * of products is shown as an overview of all and a selection in which the conflict comes first.
 *
 * @param products in the order to draw them; not copied, so a long list may make its rows on demand
 * @param convergence ascending by iteration; may be empty
 */
public record ScheduleChart(
        String title,
        String subtitle,
        String nameA,
        String nameB,
        TimeScale times,
        List<ProductRow> products,
        List<GapPoint> convergence)
        implements Chart {

    @Override
    public String toSvg() {
        Svg svg = new Svg(title, subtitle);
        ScheduleSummary summary = new ScheduleSummary(products);
        double y = svg.heading();
        y = new SchedulePanel(svg, this, summary).draw(y);
        if (!convergence.isEmpty()) {
            y = ConvergencePanel.draw(svg, times, convergence, y + 24);
        }
        return svg.finish(y);
    }
}
