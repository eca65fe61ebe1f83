package org.maxplus.tables.internal.cyclechart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.maxplus.core.TimedGraph.Arc;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/** A bar for the time of each step of the critical cycle, or of its longest steps. */
final class StepBars {
    private static final int MOST_STEPS = 24;
    private static final double ROW_HEIGHT = 20;
    private static final double WIDEST_NAME = 200;

    private StepBars() {}

    static double draw(Svg svg, CycleChart chart, double top) {
        List<Arc> cycle = chart.cycle();
        List<Integer> steps = IntStream.range(0, cycle.size())
                .boxed()
                .sorted(Comparator.comparing(k -> cycle.get(k).weight(), Comparator.reverseOrder()))
                .limit(MOST_STEPS)
                .sorted()
                .toList();
        List<Arc> arcs = steps.stream().map(cycle::get).toList();
        String which = arcs.size() == cycle.size()
                ? ""
                : "The " + MOST_STEPS + " longest of " + Figures.count(cycle.size(), "step") + ". ";
        double y = svg.section(
                top,
                "Steps of the critical cycle",
                which + "The system can go faster only if these take less time"
                        + (chart.hasTokens() ? ", or hold more tokens." : "."));
        double fromX = Svg.LEFT + Font.NOTE.width(Figures.exact(cycle.size())) + 10;
        double fromWidth = Math.min(
                WIDEST_NAME,
                Font.BODY.widest(arcs.stream().map(arc -> chart.nodes().get(arc.from()))));
        double toWidth = Math.min(
                WIDEST_NAME,
                Font.BODY.widest(arcs.stream().map(arc -> chart.nodes().get(arc.to()))));
        double toX = fromX + fromWidth + 24;
        double timeEnd = toX + toWidth + 16 + Font.BODY.widest(arcs.stream().map(chart::time));
        double barsEnd = Svg.RIGHT - Font.NOTE.widest(arcs.stream().map(chart::tokens)) - 12;
        double least = Math.min(
                0,
                arcs.stream().mapToDouble(arc -> arc.weight().getReal()).min().orElseThrow());
        double most = Math.max(
                0,
                arcs.stream().mapToDouble(arc -> arc.weight().getReal()).max().orElseThrow());
        double scale = most == least ? 0 : (barsEnd - timeEnd - 10) / (most - least);
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            String number = Figures.exact(steps.get(k) + 1);
            double middle = y + ROW_HEIGHT * (k + 0.5);
            double time = arc.weight().getReal();
            if (k % 2 == 0) {
                svg.rect(
                        "stripe",
                        Svg.LEFT - 4,
                        middle - ROW_HEIGHT / 2,
                        Svg.RIGHT - Svg.LEFT + 8,
                        ROW_HEIGHT,
                        Palette.STRIPE);
            }
            svg.group("step", chart.tooltip(arc), () -> {
                svg.text("number", fromX - 10, middle, number, Font.NOTE, Anchor.END);
                svg.label("from", fromX, middle, chart.nodes().get(arc.from()), Font.BODY, WIDEST_NAME);
                svg.text("arrow", toX - 12, middle, "→", Font.NOTE, Anchor.MIDDLE);
                svg.label("to", toX, middle, chart.nodes().get(arc.to()), Font.BODY, WIDEST_NAME);
                svg.text("time", timeEnd, middle, chart.time(arc), Font.BODY, Anchor.END);
                double left = timeEnd + 10 + (Math.min(0, time) - least) * scale;
                svg.rect("bar", left, middle - 5, Math.max(1, Math.abs(time) * scale), 10, Palette.CONFLICT);
                svg.text("tokens", Svg.RIGHT, middle, chart.tokens(arc), Font.NOTE, Anchor.END);
            });
        }
        return y + ROW_HEIGHT * arcs.size();
    }
}
