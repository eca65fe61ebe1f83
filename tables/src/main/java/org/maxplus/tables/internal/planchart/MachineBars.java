package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.gantt.GanttBars;
import org.maxplus.tables.internal.gantt.Lane;
import org.maxplus.tables.internal.gantt.RowFrame;
import org.maxplus.tables.internal.planchart.LimitMarks.Side;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.FigureColumn;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Legend;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.TimeLabels;

/** A row for each machine: a bar from its start to its end, over the stretch in which it may start. */
final class MachineBars {

    private static final double BAR_HEIGHT = 8;
    private static final double ROW_HEIGHT = 20;
    /** The headings and the axis are repeated, so that they are never more than a screen away. */
    private static final int ROWS_IN_BLOCK = 50;

    private final Svg svg;
    private final PlanChart chart;
    private final List<MachineEntry> drawn;
    private final TimeLabels labels;
    private final FigureColumn latest;
    private final FigureColumn earliest;
    private final FigureColumn ends;
    private final FigureColumn starts;

    MachineBars(Svg svg, PlanChart chart, List<MachineEntry> rows, TimeLabels labels) {
        this.svg = svg;
        this.chart = chart;
        this.labels = labels;
        drawn = rows.stream().filter(machine -> !machine.isFreeIn(chart)).toList();
        latest = FigureColumn.of("Latest start", RowFrame.RIGHT, rows, machine -> brief(machine.latest()));
        earliest = FigureColumn.of("Earliest start", latest.left(), rows, machine -> brief(machine.earliest()));
        ends = FigureColumn.of("End", earliest.left(), rows, machine -> brief(machine.end()));
        starts = FigureColumn.of("Start", ends.left(), rows, machine -> brief(machine.start()));
    }

    /** Where the figures begin. */
    double figuresLeft() {
        return starts.left();
    }

    /** Returns the y below the legend. */
    double drawLegend(double top, Axis time) {
        Legend legend = new Legend(svg, top);
        double middle = Legend.SYMBOL_WIDTH - 6;
        if (earliest.width() > 0) {
            legend.add(
                    "earliest start",
                    (x, y) -> LimitMarks.bracket(svg, "swatch", Side.LOW, x + middle, y, Palette.INK));
        }
        if (latest.width() > 0) {
            legend.add(
                    "latest start", (x, y) -> LimitMarks.bracket(svg, "swatch", Side.HIGH, x + middle, y, Palette.INK));
        }
        if (drawn.stream()
                .anyMatch(row -> LimitMarks.isOff(time, row.earliest()) || LimitMarks.isOff(time, row.latest()))) {
            LimitMarks.explainBeyond(svg, legend, "limit outside the times shown");
        }
        return legend.bottom();
    }

    /** Returns the y below the table. */
    double draw(RowFrame frame, Axis time, MachineSurvey machines, double top) {
        double y = top;
        int sinceAxis = 0;
        for (Lane lane : Lane.values()) {
            List<MachineEntry> rows = machines.rows(lane);
            for (int first = 0; first < rows.size(); first += ROWS_IN_BLOCK) {
                List<MachineEntry> block = rows.subList(first, Math.min(rows.size(), first + ROWS_IN_BLOCK));
                if (sinceAxis + block.size() > ROWS_IN_BLOCK) {
                    y = time.drawBelow(svg, y, "Time");
                    sinceAxis = 0;
                }
                frame.drawHeading(lane.choose(chart.nameA(), chart.nameB()), y + 12, lane.tint(Font.COLUMN));
                if (sinceAxis == 0) {
                    for (FigureColumn column : List.of(starts, ends, earliest, latest)) {
                        column.drawHeading(svg, y + 12);
                    }
                }
                y = frame.draw("machine-row", lines(lane, block, time), y + 22, ROW_HEIGHT, List.of(time));
                sinceAxis += block.size();
            }
        }
        double bottom = y;
        svg.group("machine-axis", List.of(), () -> time.drawBelow(svg, bottom, "Time"));
        return bottom + Axis.HEIGHT_BELOW;
    }

    private List<RowFrame.Line> lines(Lane lane, List<MachineEntry> block, Axis time) {
        return block.stream()
                .map(machine -> new RowFrame.Line(
                        machine.name(), machine.inConflict(), details(machine), y -> row(lane, machine, time, y)))
                .toList();
    }

    private void row(Lane lane, MachineEntry machine, Axis time, double middle) {
        Bar bar = machine.bar();
        if (machine.isFreeIn(chart)) {
            double room = time.to() - time.from() - 7;
            svg.label("status", time.from() + 7, middle, "free: no product needs it", Font.NOTE, room);
        } else {
            BigDecimal from = machine.earliest();
            BigDecimal to = machine.latest();
            if (to != null) {
                double left = from == null ? time.from() : LimitMarks.nearest(time, from);
                LimitMarks.band(svg, left, LimitMarks.nearest(time, to), middle);
            }
            if (bar != null) {
                new GanttBars(svg, time, BAR_HEIGHT, any -> "").draw(lane, bar, middle - BAR_HEIGHT / 2);
            }
            limit("earliest", Side.LOW, from, time, middle, Palette.INK);
            limit("latest", Side.HIGH, to, time, middle, machine.inConflict() ? Palette.CONFLICT : Palette.INK);
        }
        Font limits = chart.hasPlan() ? Font.BODY.in(Palette.MUTED) : Font.BODY;
        Font conflict = Font.BODY.bolder().in(Palette.CONFLICT);
        starts.draw(svg, "start", middle, brief(machine.start()), Font.BODY.bolder());
        ends.draw(svg, "end", middle, brief(machine.end()), Font.BODY);
        earliest.draw(svg, "earliest-start", middle, brief(machine.earliest()), limits);
        latest.draw(svg, "latest-start", middle, brief(machine.latest()), machine.inConflict() ? conflict : limits);
    }

    private void limit(String kind, Side side, @Nullable BigDecimal value, Axis time, double middle, String colour) {
        if (value == null) {
            return;
        }
        if (LimitMarks.isOff(time, value)) {
            LimitMarks.beyond(svg, time, value, middle);
        } else {
            LimitMarks.bracket(svg, kind, side, time.at(value), middle, colour);
        }
    }

    private List<String> details(MachineEntry machine) {
        List<String> lines = new ArrayList<>();
        addDetail(lines, "Start", machine.start());
        addDetail(lines, "End", machine.end());
        addDetail(lines, "Earliest start", machine.earliest());
        addDetail(lines, "Latest start", machine.latest());
        return lines;
    }

    private void addDetail(List<String> lines, String name, @Nullable BigDecimal time) {
        if (time != null) {
            lines.add(name + ": " + labels.whole(time));
        }
    }

    private String brief(@Nullable BigDecimal time) {
        return time == null ? "" : labels.brief(time);
    }
}
