package org.maxplus.tables.internal.cyclechart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.TimedGraph.Arc;
import org.maxplus.tables.internal.cyclechart.Curve.Point;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Legend;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/** The nodes on a ring with their names outside it, and the arcs between them. */
final class GraphPanel {
    private static final String OTHER = "#9aa4b2";
    private static final int MOST_CAPTIONED = 30;
    private static final double CAPTION_HEIGHT = 14;
    private static final double[] CAPTION_PLACES = {0.5, 0.38, 0.62, 0.27, 0.73};

    private record Drawn(Arc arc, Curve curve, boolean critical) {}

    private record Box(Point middle, double width, double height) {
        boolean meets(Box other) {
            return Math.abs(middle.x() - other.middle.x()) < (width + other.width) / 2
                    && Math.abs(middle.y() - other.middle.y()) < (height + other.height) / 2;
        }
    }

    private final Svg svg;
    private final CycleChart chart;
    private final Excerpt shown;
    private final double radius;
    private final Map<List<Integer>, Integer> lanes = new HashMap<>();
    private final List<Box> taken = new ArrayList<>();
    private Point centre = new Point(0, 0);

    GraphPanel(Svg svg, CycleChart chart, Excerpt shown) {
        this.svg = svg;
        this.chart = chart;
        this.shown = shown;
        radius = Math.min(250, 90 + 16 * shown.nodes.size());
    }

    double draw(double top) {
        double y = legend(top);
        double reach = shown.nodes.size() <= 2 ? 70 : radius;
        centre = new Point(Svg.WIDTH / 2, y + reach + 34);
        List<Drawn> arcs = new ArrayList<>();
        shown.critical.forEach(arc -> arcs.add(new Drawn(arc, curve(arc.from(), arc.to()), true)));
        shown.others.forEach(arc -> arcs.add(new Drawn(arc, curve(arc.from(), arc.to()), false)));
        // The critical arcs come first in choosing their room, and last in being painted.
        for (int k = arcs.size() - 1; k >= 0; k--) {
            Drawn drawn = arcs.get(k);
            svg.group(
                    drawn.critical ? "critical-arc" : "arc",
                    chart.tooltip(drawn.arc),
                    () -> drawn.curve.draw(svg, drawn.critical ? Palette.CONFLICT : OTHER, drawn.critical ? 3 : 1.2));
        }
        if (shown.hiddenSteps > 0) {
            int last = shown.nodes.get(shown.nodes.size() - 2);
            curve(last, Excerpt.GAP).draw(svg, Palette.CONFLICT, 1.2);
            curve(Excerpt.GAP, shown.nodes.get(0)).draw(svg, Palette.CONFLICT, 1.2);
        }
        shown.nodes.forEach(this::node);
        List<Drawn> marked = arcs.subList(0, shown.critical.size());
        marked.forEach(this::caption);
        if (arcs.size() <= MOST_CAPTIONED) {
            marked.forEach(drawn -> drawn.curve.points().forEach(point -> taken.add(new Box(point, 3, 3))));
            arcs.subList(marked.size(), arcs.size()).forEach(this::caption);
        }
        return centre.y() + reach + 34;
    }

    private double legend(double top) {
        Legend legend = new Legend(svg, top);
        if (!chart.cycle().isEmpty()) {
            legend.add(
                    "Critical cycle",
                    (x, y) -> svg.line("swatch", x, y, x + Legend.SYMBOL_WIDTH, y, Palette.CONFLICT, 3));
        }
        if (!shown.others.isEmpty()) {
            legend.add("Other arcs", (x, y) -> svg.line("swatch", x, y, x + Legend.SYMBOL_WIDTH, y, OTHER, 1.2));
        }
        if (shown.nodes.stream().anyMatch(node -> fill(node).equals(Palette.AMBER))) {
            legend.add("On a cycle that is just as slow", (x, y) -> svg.circle("swatch", x + 9, y, 6, Palette.AMBER));
        }
        if (chart.hasTokens()) {
            legend.add("Tokens", (x, y) -> svg.text("swatch", x + 9, y, "●", Font.SMALL, Anchor.MIDDLE));
        }
        int nodes = shown.nodes.size() - (shown.hiddenSteps > 0 ? 1 : 0);
        int arcs = shown.critical.size() + shown.others.size();
        if (nodes == chart.graph().nodeCount() && arcs == chart.graph().arcCount()) {
            return legend.bottom();
        }
        String note = "Drawn: " + nodes + " of " + Figures.count(chart.graph().nodeCount(), "row") + " and " + arcs
                + " of " + Figures.count(chart.graph().arcCount(), "arc") + ".";
        return svg.paragraph("note", Svg.LEFT, legend.bottom(), note, Font.NOTE, 1);
    }

    /** Clockwise from the upper left. No node is right at the top, where its name would have no side to go to. */
    private Point outward(int node) {
        int count = shown.nodes.size();
        double angle = count == 1 ? -Math.PI / 2 : 2 * Math.PI * (shown.nodes.indexOf(node) - 0.5) / count;
        return new Point(Math.sin(angle), -Math.cos(angle));
    }

    private Point place(int node) {
        return centre.plus(outward(node), shown.nodes.size() == 1 ? 30 : radius);
    }

    private Curve curve(int from, int to) {
        int lane = lanes.merge(List.of(from, to), 1, Integer::sum) - 1;
        if (from == to) {
            return Curve.loop(place(from), place(from).towards(centre), 16 + 10 * lane);
        }
        double length = place(from).distance(place(to));
        return Curve.between(place(from), place(to), Math.min(20, 5 + length * 0.07) + 17 * lane);
    }

    private String fill(int node) {
        if (node == Excerpt.GAP) {
            return Palette.CONFLICT_TINT;
        }
        boolean onCycle = shown.hiddenSteps > 0 || shown.critical.stream().anyMatch(arc -> arc.from() == node);
        return onCycle ? Palette.CONFLICT : chart.critical().get(node) ? Palette.AMBER : Palette.MUTED;
    }

    private void node(int node) {
        Point at = place(node);
        Point label = at.plus(outward(node), 20);
        double side = outward(node).x();
        Anchor anchor = Math.abs(side) < 0.01 ? Anchor.MIDDLE : side > 0 ? Anchor.START : Anchor.END;
        double room = anchor == Anchor.MIDDLE ? 400 : side > 0 ? Svg.RIGHT - label.x() : label.x() - Svg.LEFT;
        String name = node == Excerpt.GAP
                ? Figures.count(shown.hiddenSteps, "more step")
                : chart.nodes().get(node);
        Font font =
                node == Excerpt.GAP ? Font.NOTE : fill(node).equals(Palette.CONFLICT) ? Font.BODY.bolder() : Font.BODY;
        // A name under the ring has the row below its neighbours' to itself.
        double y = label.y() + (anchor == Anchor.MIDDLE ? 4 : 0);
        String fitted = Captions.fit(name, font, room);
        svg.group("node", List.of(Captions.bounded(name)), () -> {
            svg.circle("dot", at.x(), at.y(), Curve.NODE_RADIUS, fill(node));
            svg.text("name", label.x(), y, fitted, font, anchor);
        });
        taken.add(new Box(at, 2 * Curve.NODE_RADIUS, 2 * Curve.NODE_RADIUS));
    }

    /** Left out where there is no room: the tooltip and the bars have it too. */
    private void caption(Drawn drawn) {
        MaxPlus tokens = drawn.arc.transit();
        String marks = !chart.hasTokens() || tokens.equals(MaxPlus.UNIT)
                ? ""
                : tokens.equals(MaxPlus.of(1)) ? " ●" : " ●×" + Figures.exact(tokens.toBigDecimal());
        String text = chart.time(drawn.arc) + marks;
        Font font = drawn.critical ? Font.SMALL.bolder().in(Palette.CONFLICT) : Font.NOTE;
        double width = font.width(text) + 2;
        Point start = drawn.curve.at(0);
        Point end = drawn.curve.at(1);
        // On a short arrow it would cover the head, so it stands inside the ring.
        boolean beside = start.distance(end) < width + 36;
        for (double share : CAPTION_PLACES) {
            Point at = drawn.curve.at(share);
            Point inward =
                    drawn.arc.from() == drawn.arc.to() ? place(drawn.arc.from()).towards(at) : at.towards(centre);
            Point middle = beside
                    ? at.plus(inward, (Math.abs(inward.x()) * width + Math.abs(inward.y()) * CAPTION_HEIGHT) / 2 + 7)
                    : at;
            Box box = new Box(middle, width, CAPTION_HEIGHT);
            if (taken.stream().noneMatch(box::meets)) {
                taken.add(box);
                svg.rect("backing", middle.x() - width / 2, middle.y() - 6.5, width, 13, Palette.PAPER);
                svg.text("caption", middle.x(), middle.y(), text, font, Anchor.MIDDLE);
                return;
            }
        }
    }
}
