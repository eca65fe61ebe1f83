package org.maxplus.tables.internal.gantt;

import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;

/** The symbols of a schedule, shared by its rows, its overview and its legend. */
final class Marks {

    private Marks() {}

    /** A warning triangle, so that a conflict does not rest on colour. */
    static void conflict(Svg svg, double x, double y) {
        svg.polygon("conflict-mark", Palette.CONFLICT, x, y - 7, x + 7, y + 6, x - 7, y + 6);
        svg.rect("stroke", x - 0.8, y - 3, 1.6, 4.6, Palette.PAPER);
        svg.rect("dot", x - 0.8, y + 2.8, 1.6, 1.6, Palette.PAPER);
    }

    /** A diamond on a line that ties both lanes together. */
    static void meeting(Svg svg, double x, double y, double reach) {
        double radius = reach > 10 ? 5 : 4;
        svg.line("meeting", x, y - reach, x, y + reach, Palette.INK, 1.5);
        svg.polygon("diamond", Palette.INK, x, y - radius, x + radius, y, x, y + radius, x - radius, y);
    }

    /** The wait of the earlier line, as a span between two stops. */
    static void gap(Svg svg, double left, double right, double top, double height) {
        svg.rect("gap", left, top, right - left, height, Palette.GAP_TINT);
        svg.line("span", left, top + height / 2, right, top + height / 2, Palette.GAP, 1.2);
        svg.line("stop", left, top, left, top + height, Palette.GAP, 1.5);
        svg.line("stop", right, top, right, top + height, Palette.GAP, 1.5);
    }
}
