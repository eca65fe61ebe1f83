package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.gantt.Lane;
import org.maxplus.tables.internal.planchart.LimitMarks.Side;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;
import org.maxplus.tables.internal.svg.Ticks;
import org.maxplus.tables.internal.svg.TimeLabels;

/** Each product's gap inside its window, on a scale of their own: beside the bars a wait is often too short to see. */
final class WindowScale {

    private final Svg svg;
    private final PlanChart chart;
    private final Axis axis;

    WindowScale(Svg svg, PlanChart chart, List<ProductEntry> rows, double left, double right) {
        this.svg = svg;
        this.chart = chart;
        Extent gaps = new Extent();
        for (ProductEntry product : rows) {
            gaps.include(product.gap());
            gaps.include(product.minGap());
            gaps.include(product.maxGap());
        }
        BigDecimal reach = gaps.low().abs().max(gaps.high().abs());
        reach = reach.signum() == 0 ? BigDecimal.ONE : reach;
        axis = Axis.horizontal(Ticks.lengths(chart.times()), reach.negate(), reach, left, right);
    }

    Axis axis() {
        return axis;
    }

    void drawHeading(double middle) {
        double zero = axis.at(BigDecimal.ZERO);
        for (Lane lane : Lane.values()) {
            Font font = lane.tint(Font.COLUMN);
            double room = zero - axis.from() - Font.COLUMN.width(" first");
            String text = Captions.fit(lane.choose(chart.nameA(), chart.nameB()), font, room) + " first";
            svg.text("column", zero + lane.choose(-6, 6), middle, text, font, lane.choose(Anchor.END, Anchor.START));
        }
    }

    void draw(ProductEntry product, double middle) {
        if (product.hasWindow()) {
            drawWindow(product, middle);
        }
        BigDecimal gap = product.gap();
        if (gap != null) {
            double zero = axis.at(BigDecimal.ZERO);
            svg.line("no-gap", zero, middle - 9, zero, middle + 9, Palette.MUTED, 1);
            svg.line("gap-length", zero, middle, axis.at(gap), middle, Palette.GAP, 3);
            svg.circle("gap-end", axis.at(gap), middle, 3.5, gap.signum() == 0 ? Palette.MUTED : Palette.GAP);
        }
    }

    private void drawWindow(ProductEntry product, double middle) {
        BigDecimal min = product.minGap();
        BigDecimal max = product.maxGap();
        double left = min == null ? axis.from() - 7 : axis.at(min);
        double right = max == null ? axis.to() + 7 : axis.at(max);
        String colour = product.inConflict() ? Palette.CONFLICT : Palette.INK;
        LimitMarks.band(svg, left, right, middle);
        if (min != null) {
            LimitMarks.bracket(svg, "min-gap", Side.LOW, left, middle, colour);
        }
        if (max != null) {
            LimitMarks.bracket(svg, "max-gap", Side.HIGH, right, middle, colour);
        }
    }

    /** The window in words, or an empty text. */
    static String describe(@Nullable BigDecimal min, @Nullable BigDecimal max, TimeLabels labels) {
        if (min == null) {
            return max == null ? "" : labels.duration(max) + " or less";
        }
        if (max == null) {
            return labels.duration(min) + " or more";
        }
        if (min.compareTo(max) == 0) {
            return "exactly " + labels.duration(min);
        }
        return labels.duration(min) + " to " + labels.duration(max);
    }
}
