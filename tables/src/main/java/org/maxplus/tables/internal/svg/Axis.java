package org.maxplus.tables.internal.svg;

import java.math.BigDecimal;
import java.util.List;
import org.maxplus.tables.internal.svg.Svg.Anchor;
import org.maxplus.tables.result.TimeScale;

/** A linear scale from values to pixels, which begins and ends on a tick at a round value. */
public final class Axis {

    /** The height of the labels and the caption under a horizontal axis. */
    public static final double HEIGHT_BELOW = 36;

    private final Ticks ticks;
    private final List<String> labels;
    private final double from;
    private final double to;

    private Axis(Ticks ticks, double from, double to) {
        this.ticks = ticks;
        this.from = from;
        this.to = to;
        labels = ticks.labels();
    }

    /** An axis with as many ticks as their labels leave room for. */
    public static Axis horizontal(TimeScale scale, BigDecimal low, BigDecimal high, double left, double right) {
        int intervals = (int) Math.max(1, (right - left) / 40);
        Axis axis = new Axis(new Ticks(scale, low, high, intervals), left, right);
        while (intervals > 1 && axis.labelWidth() + 12 > (right - left) / axis.ticks.intervals()) {
            axis = new Axis(new Ticks(scale, low, high, --intervals), left, right);
        }
        return axis;
    }

    public static Axis vertical(TimeScale scale, BigDecimal low, BigDecimal high, double bottom, double top) {
        return new Axis(new Ticks(scale, low, high, (int) Math.max(1, (bottom - top) / 24)), bottom, top);
    }

    public double at(BigDecimal value) {
        return from + ticks.share(value) * (to - from);
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    Ticks ticks() {
        return ticks;
    }

    /** The quantity's name with the unit of the tick labels. */
    public String caption(String quantity) {
        return ticks.caption(quantity);
    }

    public double labelWidth() {
        return Font.NOTE.widest(labels.stream());
    }

    public void drawVerticalGrid(Svg svg, double top, double bottom) {
        for (int i = 0; i < labels.size(); i++) {
            svg.line("grid", atTick(i), top, atTick(i), bottom, Palette.GRID, 1);
        }
        double zero = at(BigDecimal.ZERO);
        if (zero > from + 1 && zero < to - 1 && labels.stream().anyMatch(label -> label.startsWith("−"))) {
            svg.line("zero", zero, top, zero, bottom, Palette.MUTED, 1);
        }
    }

    /** Labels the ticks of a horizontal axis, keeping long ones on the page and leaving out any that would touch. */
    public void drawLabels(Svg svg, double middle) {
        double free = 0;
        for (int i = 0; i < labels.size(); i++) {
            double half = Font.NOTE.width(labels.get(i)) / 2;
            double x = Math.max(half, Math.min(atTick(i), Svg.WIDTH - half));
            if (x - half >= free) {
                svg.text("x-tick", x, middle, labels.get(i), Font.NOTE, Anchor.MIDDLE);
                free = x + half + 2;
            }
        }
    }

    /** Labels and names a horizontal axis under a plot, and returns the y below. */
    public double drawBelow(Svg svg, double bottom, String quantity) {
        svg.line("axis", from, bottom, to, bottom, Palette.MUTED, 1);
        drawLabels(svg, bottom + 12);
        svg.text("caption", (from + to) / 2, bottom + 29, caption(quantity), Font.COLUMN, Anchor.MIDDLE);
        return bottom + HEIGHT_BELOW;
    }

    /** Rules and labels the ticks of a vertical axis. */
    public void drawAcross(Svg svg, double left, double right) {
        for (int i = 0; i < labels.size(); i++) {
            svg.line("grid", left, atTick(i), right, atTick(i), Palette.GRID, 1);
            svg.text("y-tick", left - 8, atTick(i), labels.get(i), Font.NOTE, Anchor.END);
        }
    }

    private double atTick(int index) {
        return from + (to - from) * index / ticks.intervals();
    }
}
