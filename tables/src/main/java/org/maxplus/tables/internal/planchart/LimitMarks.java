package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Legend;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;

/** The symbols of a plan's limits. Each has its own shape, so that none rests on colour. */
final class LimitMarks {

    /** Which end of a range a limit is. */
    enum Side {
        LOW(1),
        HIGH(-1);

        private final int inwards;

        Side(int inwards) {
            this.inwards = inwards;
        }
    }

    private static final double HALF_HEIGHT = 7;

    private LimitMarks() {}

    /** The allowed stretch between two limits, to be drawn under what lies in it. */
    static void band(Svg svg, double left, double right, double middle) {
        svg.rect("allowed", left, middle - HALF_HEIGHT, Math.max(0, right - left), 2 * HALF_HEIGHT, Palette.ALLOWED);
    }

    /** A bracket that opens towards what is allowed. */
    static void bracket(Svg svg, String kind, Side side, double x, double middle, String colour) {
        double tip = x + 4 * side.inwards;
        double top = middle - HALF_HEIGHT;
        double bottom = middle + HALF_HEIGHT;
        svg.polyline(kind, colour, tip, top, x, top, x, bottom, tip, bottom);
    }

    /** A pointer, with its tip at the top. */
    static void due(Svg svg, double x, double top) {
        svg.polygon("due", Palette.INK, x, top, x + 5, top + 8, x - 5, top + 8);
    }

    /** A thick stroke from the due date to the completion, which ends in a stop. */
    static void late(Svg svg, double left, double right, double top) {
        svg.rect("late", left, top + 2.5, right - left, 4, Palette.CONFLICT);
        svg.line("late-stop", right, top, right, top + 8, Palette.CONFLICT, 2);
    }

    static boolean isOff(Axis axis, @Nullable BigDecimal value) {
        return value != null && Math.abs(axis.at(value) - nearest(axis, value)) > 0.01;
    }

    /** Where the value lies, or the end of the axis beyond which it does. */
    static double nearest(Axis axis, BigDecimal value) {
        return Math.max(axis.from(), Math.min(axis.to(), axis.at(value)));
    }

    /** Stands for a limit beyond an end of the axis. */
    static void beyond(Svg svg, Axis axis, BigDecimal value, double middle) {
        boolean before = axis.at(value) < axis.from();
        arrow(svg, before ? Side.LOW : Side.HIGH, before ? axis.from() - 7 : axis.to() + 7, middle);
    }

    static void explainBeyond(Svg svg, Legend legend, String meaning) {
        legend.add(meaning, (x, y) -> {
            arrow(svg, Side.LOW, x + 3, y);
            arrow(svg, Side.HIGH, x + Legend.SYMBOL_WIDTH - 1, y);
        });
    }

    /** An arrowhead that points outwards, with its tip at x. */
    private static void arrow(Svg svg, Side side, double x, double middle) {
        double back = x + 4 * side.inwards;
        svg.polyline("beyond", Palette.MUTED, back, middle - 4, x, middle, back, middle + 4);
    }
}
