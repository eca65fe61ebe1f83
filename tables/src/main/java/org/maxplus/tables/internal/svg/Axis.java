package org.maxplus.tables.internal.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/** A linear scale from values to pixels, which begins and ends on a tick at a round value. */
public final class Axis {

    private static final List<BigDecimal> ROUND_STEPS =
            List.of(BigDecimal.ONE, BigDecimal.valueOf(2), BigDecimal.valueOf(5), BigDecimal.TEN);

    private final List<BigDecimal> ticks = new ArrayList<>();
    private final double from;
    private final double to;
    private final BigDecimal step;
    private final double span;
    /** Ticks are labelled in units of ten to this power. */
    private final int exponent;

    private Axis(BigDecimal low, BigDecimal high, double from, double to, int intervals) {
        this.from = from;
        this.to = to;
        step = roundStep(low, high, intervals);
        BigDecimal first = low.divide(step, 0, RoundingMode.FLOOR).multiply(step);
        ticks.add(first);
        do {
            ticks.add(last().add(step));
        } while (last().compareTo(high) < 0);
        span = last().subtract(first).doubleValue();
        int zeros = -step.stripTrailingZeros().scale();
        exponent = zeros < 6 ? 0 : zeros / 3 * 3;
    }

    /** An axis with as many ticks as their labels leave room for. */
    public static Axis horizontal(BigDecimal low, BigDecimal high, double left, double right) {
        int intervals = (int) Math.max(1, (right - left) / 50);
        Axis axis = new Axis(low, high, left, right, intervals);
        while (intervals > 1 && axis.labelWidth() + 16 > (right - left) / (axis.ticks.size() - 1)) {
            axis = new Axis(low, high, left, right, --intervals);
        }
        return axis;
    }

    public static Axis vertical(BigDecimal low, BigDecimal high, double bottom, double top) {
        return new Axis(low, high, bottom, top, (int) Math.max(1, (bottom - top) / 24));
    }

    /** The least round step that needs no more intervals, but none finer than the ends: no iteration 1.5. */
    private static BigDecimal roundStep(BigDecimal low, BigDecimal high, int intervals) {
        int places = Math.max(
                0,
                Math.max(
                        low.stripTrailingZeros().scale(),
                        high.stripTrailingZeros().scale()));
        BigDecimal least = high.subtract(low)
                .divide(BigDecimal.valueOf(intervals), places, RoundingMode.CEILING)
                .max(BigDecimal.ONE.movePointLeft(places));
        int magnitude = least.precision() - least.scale() - 1;
        return ROUND_STEPS.stream()
                .map(round -> round.scaleByPowerOfTen(magnitude))
                .filter(round -> round.compareTo(least) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** Subtracts exactly before rounding, so that huge values close together stay apart. */
    public double at(BigDecimal value) {
        return from + value.subtract(ticks.get(0)).doubleValue() / span * (to - from);
    }

    /** Bins are a tenth of a step wide: a width that is not round would show false spikes in whole-number data. */
    public int bin(BigDecimal value) {
        return value.subtract(ticks.get(0))
                .movePointRight(1)
                .divide(step, 0, RoundingMode.FLOOR)
                .intValue();
    }

    public int bins() {
        return bin(last()) + 1;
    }

    public double binWidth() {
        return (to - from) / (bins() - 1);
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    /** The quantity's name with the unit of the tick labels. */
    public String caption(String quantity) {
        return exponent == 0 ? quantity : quantity + " (× " + Figures.powerOfTen(exponent) + ")";
    }

    public double labelWidth() {
        return ticks.stream()
                .mapToDouble(tick -> Font.NOTE.width(label(tick)))
                .max()
                .orElseThrow();
    }

    public void drawVerticalGrid(Svg svg, double top, double bottom) {
        for (BigDecimal tick : ticks) {
            svg.line("grid", at(tick), top, at(tick), bottom, Palette.GRID, 1);
        }
    }

    /** Labels the ticks of a horizontal axis, keeping long ones on the page. */
    public void drawLabels(Svg svg, double middle) {
        for (BigDecimal tick : ticks) {
            double half = Font.NOTE.width(label(tick)) / 2;
            double x = Math.max(half, Math.min(at(tick), Svg.WIDTH - half));
            svg.text("x-tick", x, middle, label(tick), Font.NOTE, Anchor.MIDDLE);
        }
    }

    /** Labels and names a horizontal axis under a plot, and returns the y below. */
    public double drawBelow(Svg svg, double bottom, String quantity) {
        svg.line("axis", from, bottom, to, bottom, Palette.MUTED, 1);
        drawLabels(svg, bottom + 12);
        svg.text("caption", (from + to) / 2, bottom + 29, caption(quantity), Font.COLUMN, Anchor.MIDDLE);
        return bottom + 36;
    }

    /** Rules and labels the ticks of a vertical axis. */
    public void drawAcross(Svg svg, double left, double right) {
        for (BigDecimal tick : ticks) {
            svg.line("grid", left, at(tick), right, at(tick), Palette.GRID, 1);
            svg.text("y-tick", left - 8, at(tick), label(tick), Font.NOTE, Anchor.END);
        }
    }

    private String label(BigDecimal tick) {
        return Figures.exact(tick.movePointLeft(exponent));
    }

    private BigDecimal last() {
        return ticks.get(ticks.size() - 1);
    }
}
