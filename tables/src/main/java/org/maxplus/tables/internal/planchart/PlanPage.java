package org.maxplus.tables.internal.planchart;

import java.util.List;
import java.util.stream.Stream;
import org.maxplus.tables.internal.gantt.Lane;
import org.maxplus.tables.internal.gantt.RowFrame;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.FigureColumn;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.TimeLabels;

/** Shares out the width between names, time axis and figures, and draws a plan's sections one below the other. */
final class PlanPage {

    private static final double SECTION_SPACING = 18;
    private static final double AXIS_MARGIN = 14;

    private final Svg svg;
    private final PlanChart chart;
    private final ProductSurvey products;
    private final MachineSurvey machines;
    private final List<ProductEntry> productRows;
    private final List<MachineEntry> machineRows;
    private final TimeSpan span;
    private final TimeLabels labels;
    private final ProductBars productBars;
    private final MachineBars machineBars;
    private final RowFrame frame;
    private final Axis time;

    PlanPage(Svg svg, PlanChart chart) {
        this.svg = svg;
        this.chart = chart;
        products = new ProductSurvey(chart);
        machines = new MachineSurvey(chart);
        productRows = products.rows();
        machineRows = Stream.of(Lane.values())
                .map(machines::rows)
                .flatMap(List::stream)
                .toList();
        span = new TimeSpan(
                productRows,
                machineRows.stream().filter(machine -> !machine.isFreeIn(chart)).toList());
        labels = new TimeLabels(chart.times(), span.first(), span.last());
        productBars = new ProductBars(svg, chart, chart.hasPlan() ? productRows : List.of(), labels);
        machineBars = new MachineBars(svg, chart, machineRows, labels);
        double right = Math.min(productBars.figuresLeft(), machineBars.figuresLeft()) - AXIS_MARGIN;
        Stream<String> names = Stream.concat(
                productRows.stream().map(ProductEntry::name),
                machineRows.stream().map(MachineEntry::name));
        frame = new RowFrame(svg, names, (right - Svg.LEFT) / 3, !chart.hasPlan());
        time = Axis.horizontal(chart.times(), span.first(), span.last(), frame.contentLeft() + 8, right);
    }

    /** Returns the y below the last section. */
    double draw(double top) {
        double y = top;
        if (!productRows.isEmpty()) {
            y = (chart.hasPlan() ? drawProducts(y) : drawWindowsInConflict(y)) + SECTION_SPACING;
        }
        // Windows alone conflict whenever the machines start.
        boolean onlyWindows = !chart.hasPlan() && machineRows.stream().noneMatch(MachineEntry::inConflict);
        return machineRows.isEmpty() || onlyWindows ? y : drawMachines(y);
    }

    private double drawProducts(double top) {
        String bars = "Each bar is the machine that finishes the product last on its line: " + chart.nameA()
                + " above, " + chart.nameB() + " below.";
        double y;
        if (products.isSelection()) {
            y = PlanOverview.products(svg, chart, products, top) + SECTION_SPACING;
            String heading = part(productRows.size(), chart.products().size(), "product");
            y = svg.section(y, heading, products.selection() + " " + bars);
        } else {
            y = svg.section(top, "When each product is done", bars);
        }
        return productBars.draw(frame, time, productBars.drawLegend(y - 4, time, span.hasBackwardBars()) + 4);
    }

    private double drawWindowsInConflict(double top) {
        String shown = productRows.size() < products.conflicts()
                ? " Shown: the first " + part(productRows.size(), products.conflicts(), "window") + "."
                : "";
        String gap = "The gap is when a product is done on " + chart.nameA() + ", minus when it is on " + chart.nameB();
        double y = svg.section(top, "The products' windows in conflict", gap + "." + shown);
        FigureColumn words = FigureColumn.of("Gap must be", RowFrame.RIGHT, productRows, this::window);
        double right = Math.min(time.to(), words.left() - AXIS_MARGIN);
        WindowScale scale = new WindowScale(svg, chart, productRows, time.from(), right);
        frame.drawHeading("Product", y + 10, Font.COLUMN);
        scale.drawHeading(y + 10);
        words.drawHeading(svg, y + 10);
        List<RowFrame.Line> lines = productRows.stream()
                .map(product -> new RowFrame.Line(product.name(), true, List.of(), middle -> {
                    scale.draw(product, middle);
                    words.draw(
                            svg,
                            "window",
                            middle,
                            window(product),
                            Font.BODY.bolder().in(Palette.CONFLICT));
                }))
                .toList();
        double bottom = frame.draw("product", lines, y + 22, 22, List.of(scale.axis()));
        svg.group("gap-axis", List.of(), () -> scale.axis().drawBelow(svg, bottom, "Gap"));
        return bottom + Axis.HEIGHT_BELOW;
    }

    private double drawMachines(double top) {
        String shown = part(machineRows.size(), machines.total(), "machine");
        double y;
        if (!machines.isSelection()) {
            y = svg.section(
                    top, chart.hasPlan() ? "When each machine starts and ends" : "When each machine may start", "");
        } else if (chart.hasPlan()) {
            y = svg.section(
                    PlanOverview.machines(svg, chart, machines, top) + SECTION_SPACING,
                    shown,
                    "Shown for each line: the first to start, the last to end and any nearest to their latest start."
                            + " The plan's tables list them all.");
        } else {
            long marked = machineRows.stream().filter(MachineEntry::inConflict).count();
            String conflict = marked == 0 ? "" : part(marked, machines.conflicts(), "machine") + " in conflict, and ";
            y = svg.section(
                    top, "When " + shown + " may start", "Shown: " + conflict + "those with the last earliest starts.");
        }
        return machineBars.draw(frame, time, machines, machineBars.drawLegend(y - 4, time));
    }

    private String window(ProductEntry product) {
        return WindowScale.describe(product.minGap(), product.maxGap(), labels);
    }

    private static String part(long shown, long all, String noun) {
        return (shown < all ? Figures.exact(shown) + " of " : "") + Figures.count(all, noun);
    }
}
