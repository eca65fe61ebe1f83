package org.maxplus.tables.internal.cyclechart;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.maxplus.core.TimedGraph;
import org.maxplus.core.TimedGraph.Arc;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.result.TimeScale;

/**
 * A graph with its critical cycle marked, above the times of that cycle's steps. The picture's size is bounded: of a
 * large graph it shows the cycle and what lies next to it.
 *
 * @param hasTokens whether the user gave tokens
 * @param cycle the critical cycle's arcs, in order; may be empty
 * @param critical the nodes on any cycle that is as slow
 */
public record CycleChart(
        String title,
        String subtitle,
        Labels nodes,
        TimedGraph graph,
        boolean hasTokens,
        List<Arc> cycle,
        BitSet critical,
        TimeScale times)
        implements Chart {

    @Override
    public String toSvg() {
        Svg svg = new Svg(title, subtitle);
        double y = new GraphPanel(svg, this, new Excerpt(graph, cycle)).draw(svg.heading());
        return svg.finish(cycle.isEmpty() ? y : StepBars.draw(svg, this, y + 16));
    }

    String time(Arc arc) {
        BigDecimal time = arc.weight().toBigDecimal();
        return times.hasUnit() ? times.duration(time).replace('-', '−') : Figures.exact(time);
    }

    /** Nothing if the user gave none. */
    String tokens(Arc arc) {
        String count = Figures.exact(arc.transit().toBigDecimal());
        return !hasTokens ? "" : count + (count.equals("1") ? " token" : " tokens");
    }

    List<String> tooltip(Arc arc) {
        return List.of(
                Captions.bounded(nodes.get(arc.from())) + " → " + Captions.bounded(nodes.get(arc.to())),
                time(arc) + (hasTokens ? ", " : "") + tokens(arc));
    }
}
