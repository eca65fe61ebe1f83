package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/**
 * A row for each product: its name, its two bars, its completion and its gap. A short table names the machines on the
 * bars. A long one has bars too thin for that, and names them in columns.
 */
final class GanttTable {

    private static final int MAX_ROOMY_ROWS = 16;
    private static final double PAD = 8;
    private static final double COLUMN_GAP = 16;

    private final Svg svg;
    private final ScheduleChart chart;
    private final ScheduleSummary summary;
    private final List<ProductRow> rows;
    private final boolean roomy;
    private final double rowHeight;
    private final double nameLeft;
    private final double nameWidth;
    private final double machineWidth;
    private final double completionRight;
    private final Axis time;
    private final GanttBars bars;

    GanttTable(Svg svg, ScheduleChart chart, ScheduleSummary summary, List<ProductRow> rows) {
        this.svg = svg;
        this.chart = chart;
        this.summary = summary;
        this.rows = rows;
        roomy = summary.hasSchedule() && rows.size() <= MAX_ROOMY_ROWS;
        rowHeight = roomy ? 46 : 20;
        nameLeft = Svg.LEFT + PAD + (summary.conflicts() > 0 ? 22 : 0);
        double nameLimit = summary.hasSchedule() ? (roomy ? 200 : 150) : 480;
        nameWidth = Math.min(nameLimit, Math.max(60, widest(Font.BODY.bolder(), ProductRow::product)));
        double machines = Math.max(machineColumnWidth(Lane.A), machineColumnWidth(Lane.B));
        machineWidth = roomy || !summary.hasSchedule() ? 0 : Math.min(90, machines) + PAD;
        double gapWidth = summary.apart() == 0
                ? 0
                : Math.max(24, widest(Font.BODY.bolder(), row -> Figures.exact(row.gap()))) + COLUMN_GAP;
        completionRight = Svg.RIGHT - PAD - gapWidth;
        double completionWidth = Math.max(60, widest(Font.BODY, GanttTable::completionText));
        double left = machineLeft(Lane.B) + machineWidth + PAD;
        time = Axis.horizontal(
                summary.earliestTime(), summary.latestTime(), left, completionRight - completionWidth - COLUMN_GAP);
        bars = new GanttBars(svg, time, roomy);
    }

    Axis time() {
        return time;
    }

    /** Returns the y below the table. */
    double draw(double top) {
        header(top + 10);
        double first = top + 22;
        double bottom = first + rows.size() * rowHeight;
        for (int i = 0; i < rows.size(); i++) {
            String fill = rows.get(i).inConflict() ? Palette.CONFLICT_TINT : Palette.STRIPE;
            if (i % 2 == 0 || rows.get(i).inConflict()) {
                svg.rect("stripe", Svg.LEFT, first + i * rowHeight, Svg.RIGHT - Svg.LEFT, rowHeight, fill);
            }
        }
        if (summary.hasSchedule()) {
            time.drawVerticalGrid(svg, first, bottom);
        }
        for (int i = 0; i < rows.size(); i++) {
            ProductRow row = rows.get(i);
            double middle = first + (i + 0.5) * rowHeight;
            svg.group("product", tooltip(row), () -> row(row, middle));
        }
        return summary.hasSchedule() ? time.drawBelow(svg, bottom, "Time") : bottom;
    }

    private void header(double middle) {
        svg.text("column", nameLeft, middle, "Product", Font.COLUMN, Anchor.START);
        if (!summary.hasSchedule()) {
            svg.text("column", time.from() + PAD, middle, "Schedule", Font.COLUMN, Anchor.START);
            return;
        }
        if (!roomy) {
            for (Lane lane : Lane.values()) {
                Font font = Font.COLUMN.in(lane.textOnPaper);
                svg.label("column", machineLeft(lane), middle, lane.nameIn(chart), font, machineWidth - PAD + 0.5);
            }
        }
        svg.text("column", completionRight, middle, "Complete", Font.COLUMN, Anchor.END);
        if (summary.apart() > 0) {
            svg.text("column", Svg.RIGHT - PAD, middle, "Gap", Font.COLUMN, Anchor.END);
        }
    }

    private void row(ProductRow row, double middle) {
        Font nameFont = row.inConflict() ? Font.BODY.bolder().in(Palette.CONFLICT) : Font.BODY;
        if (row.inConflict()) {
            Marks.conflict(svg, Svg.LEFT + 17, middle);
        }
        List<String> lines = Captions.wrap(row.product(), nameFont, nameWidth, roomy ? 2 : 1);
        for (int i = 0; i < lines.size(); i++) {
            double y = middle + (i - (lines.size() - 1) / 2.0) * 15;
            svg.text("name", nameLeft, y, lines.get(i), nameFont, Anchor.START);
        }
        if (row.completion() == null) {
            Font font = row.inConflict() ? Font.SMALL.in(Palette.CONFLICT) : Font.NOTE;
            svg.text("status", time.from() + PAD, middle, whyUnscheduled(row), font, Anchor.START);
            return;
        }
        bars.draw(row, middle);
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(row);
            if (bar != null && !roomy) {
                svg.label("machine", machineLeft(lane), middle, bar.machine(), Font.SMALL, machineWidth - PAD + 0.5);
            }
        }
        svg.text("completion", completionRight, middle, completionText(row), Font.BODY, Anchor.END);
        if (summary.apart() > 0) {
            Font font = row.gap().signum() > 0 ? Font.BODY.bolder().in(Palette.GAP) : Font.BODY.in(Palette.MUTED);
            svg.text("gap-size", Svg.RIGHT - PAD, middle, Figures.exact(row.gap()), font, Anchor.END);
        }
    }

    private String whyUnscheduled(ProductRow row) {
        if (row.inConflict()) {
            return "in conflict";
        }
        return summary.hasSchedule() ? "cannot be synchronised" : "no schedule";
    }

    private List<String> tooltip(ProductRow row) {
        List<String> lines = new ArrayList<>();
        lines.add(Captions.bounded(row.product()) + (row.inConflict() ? " (in conflict)" : ""));
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(row);
            if (bar != null) {
                lines.add(lane.nameIn(chart) + ": " + Captions.bounded(bar.machine()) + " starts at "
                        + Figures.exact(bar.start()) + ", complete at " + Figures.exact(bar.end()));
            }
        }
        return lines;
    }

    private static String completionText(ProductRow row) {
        BigDecimal completion = row.completion();
        return completion == null ? "" : Figures.exact(completion);
    }

    private double machineLeft(Lane lane) {
        return nameLeft + nameWidth + PAD + lane.ordinal() * machineWidth;
    }

    private double machineColumnWidth(Lane lane) {
        double machines = widest(Font.SMALL, row -> {
            Bar bar = lane.bar(row);
            return bar == null ? "" : bar.machine();
        });
        return Math.max(machines, Font.COLUMN.width(lane.nameIn(chart)));
    }

    private double widest(Font font, Function<ProductRow, String> text) {
        return rows.stream()
                .map(text)
                .map(Captions::bounded)
                .mapToDouble(font::width)
                .max()
                .orElse(0);
    }
}
