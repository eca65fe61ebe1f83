package org.maxplus.tables.internal.gantt;

import java.util.ArrayList;
import java.util.List;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Legend;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.TimeLabels;

/** The upper part of a schedule chart: the conflict, the legend, an overview if needed, and the products' rows. */
final class SchedulePanel {

    private final Svg svg;
    private final ScheduleChart chart;
    private final ScheduleSummary summary;

    SchedulePanel(Svg svg, ScheduleChart chart, ScheduleSummary summary) {
        this.svg = svg;
        this.chart = chart;
        this.summary = summary;
    }

    /** Returns the y below the panel. */
    double draw(double top) {
        if (chart.products().isEmpty()) {
            return svg.paragraph("note", Svg.LEFT, top, "There are no products.", Font.BODY, 1);
        }
        double y = summary.conflicts() > 0 ? ConflictNotes.banner(svg, summary, top) + 12 : top;
        List<ProductRow> rows = summary.rows();
        GanttTable table = new GanttTable(svg, chart, summary, rows);
        if (summary.hasSchedule()) {
            y = legend(y) + 10;
        }
        if (chart.products().size() > ScheduleSummary.MAX_ROWS) {
            String all = Figures.count(chart.products().size(), "product");
            if (summary.hasSchedule()) {
                y = svg.section(y, "When the " + all + " complete", totals());
                // Its own scale: in a large system the completions crowd into a sliver of the Gantt chart's.
                Axis completions = Axis.horizontal(
                        chart.times(),
                        summary.earliestCompletion(),
                        summary.latestCompletion(),
                        table.time().from(),
                        table.time().to());
                y = new CompletionOverview(svg, chart, completions).draw(y) + 14;
            }
            y = svg.section(y, Figures.exact(rows.size()) + " of " + all, selection());
        }
        y = table.draw(y);
        return summary.conflictsWithoutRow() > 0 ? ConflictNotes.remainder(svg, summary, y + 16) : y;
    }

    private double legend(double top) {
        Legend legend = new Legend(svg, top);
        Marks.explainBars(svg, legend, chart.nameA(), chart.nameB(), summary.hasBackwardBars());
        if (summary.together() > 0) {
            Marks.explainMeeting(svg, legend, "both lines complete");
        }
        if (summary.apart() > 0) {
            Marks.explainGap(svg, legend, "gap between the lines");
        }
        String note = "Each bar is the machine that decides the product on its line, from its start to the completion.";
        return svg.paragraph("note", Svg.LEFT, legend.bottom(), note, Font.NOTE, 1);
    }

    private String totals() {
        List<String> parts = new ArrayList<>();
        parts.add(Figures.exact(summary.together()) + " on both lines together");
        if (summary.apart() > 0) {
            parts.add(Figures.exact(summary.apart()) + " with a gap of at most "
                    + TimeLabels.duration(chart.times(), summary.widestGap()));
        }
        if (summary.unscheduled() > 0) {
            parts.add(Figures.exact(summary.unscheduled()) + " cannot be synchronised");
        }
        return String.join("; ", parts) + ".";
    }

    private String selection() {
        String conflict = summary.conflictsWithoutRow() > 0
                ? "the first " + ScheduleSummary.MAX_CONFLICT_ROWS + " of the " + Figures.exact(summary.conflicts())
                        + " in conflict"
                : "the whole conflict";
        if (!summary.hasSchedule()) {
            return "No product has a schedule. Shown: " + (summary.conflicts() > 0 ? conflict : "a sample") + ".";
        }
        return "A selection that includes " + (summary.conflicts() > 0 ? conflict + ", " : "")
                + (summary.apart() > 0 ? "the widest gap, " : "") + "the first to complete and the last.";
    }
}
