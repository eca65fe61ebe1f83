package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.gantt.GanttBars;
import org.maxplus.tables.internal.gantt.Lane;
import org.maxplus.tables.internal.gantt.Marks;
import org.maxplus.tables.internal.gantt.RowFrame;
import org.maxplus.tables.internal.planchart.LimitMarks.Side;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.FigureColumn;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Legend;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;
import org.maxplus.tables.internal.svg.TimeLabels;

/** A row for each product of a plan: its bars over its due date, their figures, and its wait within its window. */
final class ProductBars {

    private static final int ROWS_ON_A_SCREEN = 12;
    private static final double BAR_HEIGHT = 13;
    private static final double DUE_HEIGHT = 8;
    private static final double SCALE_WIDTH = 150;
    private static final double SCALE_MARGIN = 14;
    /** With figures wider than this the time axis needs the room of the windows' scale. */
    private static final double WIDEST_FIGURES = 330;

    private final Svg svg;
    private final PlanChart chart;
    private final List<ProductEntry> rows;
    private final TimeLabels labels;
    private final boolean hasDueDates;
    private final FigureColumn waits;
    private final @Nullable WindowScale windows;
    private final FigureColumn lateness;
    private final FigureColumn dues;
    private final FigureColumn completions;

    ProductBars(Svg svg, PlanChart chart, List<ProductEntry> rows, TimeLabels labels) {
        this.svg = svg;
        this.chart = chart;
        this.rows = rows;
        this.labels = labels;
        hasDueDates = rows.stream().anyMatch(product -> product.due() != null);
        waits = FigureColumn.of("Wait", RowFrame.RIGHT, rows, this::waitText);
        FigureColumn late = FigureColumn.of("Late by", 0, rows, this::lateText);
        FigureColumn due = FigureColumn.of("Due", 0, rows, this::dueText);
        FigureColumn done = FigureColumn.of("Done", 0, bars(), bar -> labels.brief(bar.end()));
        boolean hasScale = rows.stream()
                        .anyMatch(product ->
                                product.hasWindow() || product.waiting().signum() > 0)
                && waits.width() + late.width() + due.width() + done.width() <= WIDEST_FIGURES;
        double scaleLeft = waits.left() - SCALE_WIDTH;
        windows = hasScale ? new WindowScale(svg, chart, rows, scaleLeft, waits.left()) : null;
        lateness = late.endingAt(hasScale ? scaleLeft - 2 * SCALE_MARGIN : waits.left());
        dues = due.endingAt(lateness.left());
        completions = done.endingAt(dues.left());
    }

    /** Where the figures begin. */
    double figuresLeft() {
        return completions.left();
    }

    /** Returns the y below the legend. */
    double drawLegend(double top, Axis time, boolean backwards) {
        Legend legend = new Legend(svg, top);
        double width = Legend.SYMBOL_WIDTH;
        Marks.explainBars(svg, legend, chart.nameA(), chart.nameB(), backwards);
        if (rows.stream()
                .anyMatch(product -> product.row().isPair() && product.waiting().signum() == 0)) {
            Marks.explainMeeting(svg, legend, "done together");
        }
        if (rows.stream().anyMatch(product -> product.waiting().signum() > 0)) {
            Marks.explainGap(svg, legend, "waits for the other line");
        }
        if (hasDueDates) {
            legend.add("due", (x, y) -> LimitMarks.due(svg, x + width - 5, y - 4));
        }
        if (rows.stream().anyMatch(ProductEntry::isLate)) {
            legend.add("late", (x, y) -> LimitMarks.late(svg, x, x + width, y - 4));
        }
        if (windows != null && rows.stream().anyMatch(ProductEntry::hasWindow)) {
            legend.add("window for the gap", (x, y) -> {
                LimitMarks.band(svg, x, x + width, y);
                LimitMarks.bracket(svg, "swatch", Side.LOW, x, y, Palette.INK);
                LimitMarks.bracket(svg, "swatch", Side.HIGH, x + width, y, Palette.INK);
            });
        }
        if (rows.stream().anyMatch(product -> LimitMarks.isOff(time, product.due()))) {
            LimitMarks.explainBeyond(svg, legend, "due outside the times shown");
        }
        return legend.bottom();
    }

    /** Returns the y below the table. */
    double draw(RowFrame frame, Axis time, double top) {
        frame.drawHeading("Product", top + 10, Font.COLUMN);
        List.of(completions, dues, lateness, waits).forEach(column -> column.drawHeading(svg, top + 10));
        if (rows.size() > ROWS_ON_A_SCREEN) {
            time.drawLabels(svg, top + 10);
        }
        List<RowFrame.Line> lines = rows.stream()
                .map(product -> new RowFrame.Line(
                        product.name(), false, details(product), middle -> row(product, time, middle)))
                .toList();
        double height = 2 * BAR_HEIGHT + 10 + (hasDueDates ? DUE_HEIGHT : 0);
        WindowScale scale = windows;
        double bottom = frame.draw("product", lines, top + 22, height, List.of(time));
        if (scale != null) {
            scale.drawHeading(top + 10);
            svg.group("gap-axis", List.of(), () -> scale.axis().drawBelow(svg, bottom, "Gap"));
        }
        svg.group("time-axis", List.of(), () -> time.drawBelow(svg, bottom, "Time"));
        return bottom + Axis.HEIGHT_BELOW;
    }

    private void row(ProductEntry product, Axis time, double middle) {
        double between = middle - (hasDueDates ? DUE_HEIGHT / 2 : 0);
        new GanttBars(svg, time, BAR_HEIGHT, bar -> "").draw(product.row(), between);
        for (Lane lane : Lane.values()) {
            Bar bar = lane.bar(product.row());
            double y = between + lane.choose(-1, 1) * (BAR_HEIGHT / 2 + 1);
            if (bar != null) {
                completions.draw(svg, "completion", y, labels.brief(bar.end()), lane.tint(Font.BODY));
            } else {
                double room = time.to() - time.from() - 7;
                svg.label("status", time.from() + 7, y, lane.absence(chart.nameA(), chart.nameB()), Font.NOTE, room);
            }
        }
        dueDate(product, time, between + BAR_HEIGHT + 2);
        Font late = Font.BODY.bolder().in(Palette.CONFLICT);
        dues.draw(svg, "due-date", middle, dueText(product), Font.BODY);
        lateness.draw(svg, "lateness", middle, lateText(product), late);
        waits.draw(svg, "wait", middle, waitText(product), Marks.gapFont(product.waiting()));
        if (windows != null && product.row().isPair()) {
            String window = WindowScale.describe(product.minGap(), product.maxGap(), labels);
            boolean worded = !window.isEmpty() && Font.NOTE.width(window) <= SCALE_WIDTH + SCALE_MARGIN;
            windows.draw(product, worded ? middle - 8 : middle);
            if (worded) {
                svg.text("window", waits.left() - SCALE_WIDTH / 2, middle + 9, window, Font.NOTE, Anchor.MIDDLE);
            }
        }
    }

    private void dueDate(ProductEntry product, Axis time, double top) {
        BigDecimal due = product.due();
        BigDecimal done = product.done();
        if (due == null || done == null) {
            return;
        }
        if (product.isLate()) {
            LimitMarks.late(svg, LimitMarks.nearest(time, due), time.at(done), top);
        }
        if (LimitMarks.isOff(time, due)) {
            LimitMarks.beyond(svg, time, due, top + DUE_HEIGHT / 2);
        } else {
            LimitMarks.due(svg, time.at(due), top);
        }
    }

    private List<String> details(ProductEntry product) {
        List<String> lines = new ArrayList<>(product.row().details(chart.nameA(), chart.nameB(), labels));
        if (product.row().isPair()) {
            lines.add("Wait: " + waitText(product));
        }
        if (product.hasWindow() && product.row().isPair()) {
            lines.add("Window: " + WindowScale.describe(product.minGap(), product.maxGap(), labels));
        }
        if (product.due() != null) {
            lines.add(
                    "Due: " + labels.whole(product.due()) + (product.isLate() ? ", late by " + lateText(product) : ""));
        }
        return lines;
    }

    private List<Bar> bars() {
        List<Bar> bars = new ArrayList<>();
        for (ProductEntry product : rows) {
            for (Lane lane : Lane.values()) {
                Bar bar = lane.bar(product.row());
                if (bar != null) {
                    bars.add(bar);
                }
            }
        }
        return bars;
    }

    private String waitText(ProductEntry product) {
        return product.row().isPair() ? labels.duration(product.waiting()) : "–";
    }

    private String dueText(ProductEntry product) {
        return product.due() == null ? "" : labels.brief(product.due());
    }

    private String lateText(ProductEntry product) {
        return product.isLate() ? labels.duration(product.lateness()) : "";
    }
}
