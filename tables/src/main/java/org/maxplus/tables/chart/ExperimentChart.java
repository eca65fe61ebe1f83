package org.maxplus.tables.chart;

import java.util.List;
import org.maxplus.tables.internal.svg.Svg;

/** The mean iteration counts from each kind of start, solvable and unsolvable systems apart, beside the mean bound. */
public record ExperimentChart(String title, String subtitle, List<StartSeries> starts) implements Chart {

    @Override
    public String toSvg() {
        Svg svg = new Svg(title, subtitle);
        return svg.finish(new ExperimentPanel(svg, starts).draw(svg.heading()));
    }
}
