package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Legend;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;

/** The symbols of a schedule or a plan, shared by their rows, overviews and legends. */
public final class Marks {

    private Marks() {}

    /** Explains the lines' colours, and the dashed bars if there are any. */
    public static void explainBars(Svg svg, Legend legend, String nameA, String nameB, boolean backwards) {
        for (Lane lane : Lane.values()) {
            legend.add(Captions.fit(lane.choose(nameA, nameB), Font.BODY, 240), lane.fill);
        }
        if (backwards) {
            legend.add(
                    "negative duration: completes before it starts",
                    (x, y) -> svg.dashedRect("swatch", x, y - 5, Legend.SYMBOL_WIDTH, 10, Palette.MUTED));
        }
    }

    public static void explainMeeting(Svg svg, Legend legend, String meaning) {
        legend.add(meaning, (x, y) -> meeting(svg, x + Legend.SYMBOL_WIDTH - 5, y, 8));
    }

    public static void explainGap(Svg svg, Legend legend, String meaning) {
        legend.add(meaning, (x, y) -> gap(svg, x, x + Legend.SYMBOL_WIDTH, y - 5, 10));
    }

    /** Lets the gaps stand out from the zeros in their column. */
    public static Font gapFont(BigDecimal gap) {
        return gap.signum() > 0 ? Font.BODY.bolder().in(Palette.GAP) : Font.BODY.in(Palette.MUTED);
    }

    /** A warning triangle, so that a conflict does not rest on colour. */
    public static void conflict(Svg svg, double x, double y) {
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
