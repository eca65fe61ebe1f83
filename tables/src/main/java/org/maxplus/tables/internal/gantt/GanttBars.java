package org.maxplus.tables.internal.gantt;

import java.util.function.Function;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/** The part of a product's row that lies on the time axis: two bars, and where they meet or how far they miss. */
public final class GanttBars {

    private static final double PAD = 7;
    private static final double THINNEST = 2;

    private final Svg svg;
    private final Axis time;
    private final double height;
    private final Function<Bar, String> remark;

    /** Bars that are high enough are labelled with their machine, and with the remark where it fits whole. */
    public GanttBars(Svg svg, Axis time, double height, Function<Bar, String> remark) {
        this.svg = svg;
        this.time = time;
        this.height = height;
        this.remark = remark;
    }

    public void draw(ProductRow row, double middle) {
        Bar a = row.a();
        Bar b = row.b();
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(row);
            if (bar != null) {
                draw(lane, bar, top(lane, middle));
            }
        }
        double lastEnd = Math.max(a == null ? 0 : time.at(a.end()), b == null ? 0 : time.at(b.end()));
        if (a != null && b != null) {
            int order = a.end().compareTo(b.end());
            if (order == 0) {
                Marks.meeting(svg, lastEnd, middle, height + 2);
            } else {
                Lane earlier = order < 0 ? Lane.A : Lane.B;
                Marks.gap(svg, time.at(a.end().min(b.end())), lastEnd, top(earlier, middle), height);
            }
        }
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(row);
            if (bar != null && height > Font.SMALL.size()) {
                label(lane, bar, top(lane, middle) + height / 2, lastEnd);
            }
        }
    }

    private double top(Lane lane, double middle) {
        return lane == Lane.A ? middle - height - 1 : middle + 1;
    }

    /** Draws one bar, without a label. */
    public void draw(Lane lane, Bar bar, double top) {
        double end = time.at(bar.end());
        double width = Math.max(THINNEST, Math.abs(end - time.at(bar.start())));
        if (bar.runsBackwards()) {
            svg.dashedRect("bar-" + lane.suffix, end, top, width, height, lane.textOnPaper);
        } else {
            svg.rect("bar-" + lane.suffix, end - width, top, width, height, lane.fill);
        }
    }

    /** On the bar if it fits there, else wherever there is most room: on it, before it, or after it and its gap. */
    private void label(Lane lane, Bar bar, double middle, double lastEnd) {
        double left = time.at(bar.start().min(bar.end()));
        double right = time.at(bar.start().max(bar.end()));
        double clearOfGap = Math.max(right, lastEnd);
        double insideLeft = bar.runsBackwards() ? Math.max(left, lastEnd) : left;
        double inside = right - insideLeft - 2 * PAD;
        double before = left - time.from() - PAD;
        double after = time.to() - clearOfGap - PAD;
        String text = text(bar, Math.max(inside, Math.max(before, after)));
        double width = Font.SMALL.width(text);
        Font outside = Font.SMALL.in(lane.textOnPaper);
        if (width <= inside) {
            Font font = bar.runsBackwards() ? outside : Font.SMALL.in(lane.textOnFill);
            svg.text("machine", insideLeft + PAD, middle, text, font, Anchor.START);
        } else if (width <= before) {
            svg.text("machine", left - PAD, middle, text, outside, Anchor.END);
        } else {
            svg.text("machine", clearOfGap + PAD, middle, text, outside, Anchor.START);
        }
    }

    /** A remark holds a time, so it is written whole or left to the tooltip. */
    private String text(Bar bar, double room) {
        String after = remark.apply(bar);
        double roomForName = room - Font.SMALL.width(after) - 0.5;
        boolean bothFit = roomForName >= Math.min(120, Font.SMALL.width(Captions.bounded(bar.machine())));
        return bothFit
                ? Captions.fit(bar.machine(), Font.SMALL, roomForName) + after
                : Captions.fit(bar.machine(), Font.SMALL, room);
    }
}
