package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.FigureColumn;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;
import org.maxplus.tables.internal.svg.TimeLabels;

/**
 * A row for each product: its name, its two bars, its completion and its gap. A short table names the machines on the
 * bars. A long one has bars too thin for that, and names them in columns.
 */
final class GanttTable {

    private static final int MAX_ROOMY_ROWS = 16;
    private static final double PAD = 8;

    private final Svg svg;
    private final ScheduleChart chart;
    private final ScheduleSummary summary;
    private final List<ProductRow> rows;
    private final boolean roomy;
    private final TimeLabels labels;
    private final RowFrame frame;
    private final double machineWidth;
    private final FigureColumn gaps;
    private final FigureColumn completions;
    private final Axis time;
    private final GanttBars bars;

    GanttTable(Svg svg, ScheduleChart chart, ScheduleSummary summary, List<ProductRow> rows) {
        this.svg = svg;
        this.chart = chart;
        this.summary = summary;
        this.rows = rows;
        roomy = summary.hasSchedule() && rows.size() <= MAX_ROOMY_ROWS;
        labels = new TimeLabels(chart.times(), summary.earliestTime(), summary.latestTime());
        double nameLimit = summary.hasSchedule() ? (roomy ? 200 : 150) : 480;
        frame = new RowFrame(svg, rows.stream().map(ProductRow::product), nameLimit, summary.conflicts() > 0);
        double machines = Math.max(machineColumnWidth(Lane.A), machineColumnWidth(Lane.B));
        machineWidth = roomy || !summary.hasSchedule() ? 0 : Math.min(90, machines) + PAD;
        gaps = FigureColumn.of("Gap", RowFrame.RIGHT, rows, this::gapText);
        completions = FigureColumn.of("Complete", gaps.left(), rows, this::completionText);
        double left = machineLeft(Lane.B) + machineWidth + PAD;
        time = Axis.horizontal(
                chart.times(), summary.earliestTime(), summary.latestTime(), left, completions.left() - PAD);
        bars = new GanttBars(svg, time, roomy ? 16 : 6, bar -> " · starts at " + labels.brief(bar.start()));
    }

    Axis time() {
        return time;
    }

    /** Returns the y below the table. */
    double draw(double top) {
        header(top + 10);
        List<RowFrame.Line> lines = rows.stream()
                .map(row -> new RowFrame.Line(
                        row.product(),
                        row.inConflict(),
                        row.details(chart.nameA(), chart.nameB(), labels),
                        middle -> row(row, middle)))
                .toList();
        List<Axis> grids = summary.hasSchedule() ? List.of(time) : List.of();
        double bottom = frame.draw("product", lines, top + 22, roomy ? 46 : 20, grids);
        return summary.hasSchedule() ? time.drawBelow(svg, bottom, "Time") : bottom;
    }

    private void header(double middle) {
        frame.drawHeading("Product", middle, Font.COLUMN);
        if (!summary.hasSchedule()) {
            svg.text("column", time.from() + PAD, middle, "Schedule", Font.COLUMN, Anchor.START);
            return;
        }
        if (!roomy) {
            for (Lane lane : Lane.values()) {
                Font font = Font.COLUMN.in(lane.textOnPaper);
                svg.label("column", machineLeft(lane), middle, name(lane), font, machineWidth - PAD + 0.5);
            }
        }
        completions.drawHeading(svg, middle);
        gaps.drawHeading(svg, middle);
    }

    private void row(ProductRow row, double middle) {
        if (row.completion() == null) {
            Font font = row.inConflict() ? Font.SMALL.in(Palette.CONFLICT) : Font.NOTE;
            svg.label("status", time.from() + PAD, middle, whyUnscheduled(row), font, time.to() - time.from());
            return;
        }
        bars.draw(row, middle);
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(row);
            if (bar != null && !roomy) {
                svg.label("machine", machineLeft(lane), middle, bar.machine(), Font.SMALL, machineWidth - PAD + 0.5);
            }
        }
        completions.draw(svg, "completion", middle, completionText(row), Font.BODY);
        gaps.draw(svg, "gap-size", middle, gapText(row), Marks.gapFont(row.gap()));
    }

    private String whyUnscheduled(ProductRow row) {
        Lane absentFrom = row.absentFrom();
        if (absentFrom != null) {
            return (row.inConflict() ? "in conflict: " : "") + absentFrom.absence(chart.nameA(), chart.nameB());
        }
        if (row.inConflict()) {
            return "in conflict";
        }
        return summary.hasSchedule() ? "cannot be synchronised" : "no schedule";
    }

    private String completionText(ProductRow row) {
        BigDecimal completion = row.completion();
        return completion == null ? "" : labels.brief(completion);
    }

    private String gapText(ProductRow row) {
        return summary.apart() > 0 && row.isPair() ? labels.duration(row.gap()) : "";
    }

    private double machineLeft(Lane lane) {
        return frame.contentLeft() + lane.ordinal() * machineWidth;
    }

    private double machineColumnWidth(Lane lane) {
        double machines = Font.SMALL.widest(
                rows.stream().map(lane::bar).filter(Objects::nonNull).map(Bar::machine));
        return Math.max(machines, Font.COLUMN.width(name(lane)));
    }

    private String name(Lane lane) {
        return lane.choose(chart.nameA(), chart.nameB());
    }
}
