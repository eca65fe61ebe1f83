package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.maxplus.tables.internal.gantt.Lane;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Histogram;
import org.maxplus.tables.internal.svg.Histogram.Series;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.TimeLabels;

/** Every product, or every machine, of a plan that has too many for a row each. */
final class PlanOverview {

    private static final double AXIS_LEFT = 140;
    private static final double AXIS_RIGHT = Svg.RIGHT - 24;

    private PlanOverview() {}

    /** When they are done, how long they wait and how late they are. Returns the y below. */
    static double products(Svg svg, PlanChart chart, ProductSurvey survey, double top) {
        Series late = new Series("late", "late", Palette.CONFLICT, Palette.CONFLICT);
        Series others = new Series("on-time", survey.late() > 0 ? "not late" : "", Palette.MUTED, Palette.MUTED);
        List<Series> series = survey.late() > 0 ? List.of(others, late) : List.of(others);
        Histogram done = new Histogram(axis(chart, survey.done()), "product", series);
        LengthTally waits = new LengthTally(chart.times(), survey.waits().high());
        LengthTally lateness = new LengthTally(chart.times(), survey.lateness().high());
        for (ProductEntry product : chart.products()) {
            BigDecimal end = product.done();
            if (end != null) {
                BigDecimal lateBy = product.lateness();
                done.add(lateBy.signum(), end);
                if (!product.hasOneLine()) {
                    waits.add(product.waiting());
                }
                if (product.due() != null) {
                    lateness.add(lateBy);
                }
            }
        }
        String heading = "All " + Figures.count(chart.products().size(), "product");
        double y = done.draw(svg, svg.section(top, heading, totals(chart, survey)), "Done") + 6;
        double bottom = y;
        double left = Svg.LEFT;
        if (survey.waits().count() > 0) {
            bottom = waits.draw(svg, "wait-class", "Wait", "no wait", Palette.GAP, left, y);
            left = Svg.WIDTH / 2;
        }
        if (survey.lateness().count() > 0) {
            bottom =
                    Math.max(bottom, lateness.draw(svg, "late-class", "Late by", "on time", Palette.CONFLICT, left, y));
        }
        return bottom;
    }

    private static String totals(PlanChart chart, ProductSurvey survey) {
        List<String> parts = new ArrayList<>();
        if (survey.waits().count() > 0) {
            parts.add("Longest wait: "
                    + TimeLabels.duration(chart.times(), survey.waits().high()) + ".");
        }
        if (survey.lateness().count() > 0) {
            parts.add("Late: " + Figures.exact(survey.late()) + " of the "
                    + Figures.exact(survey.lateness().count()) + " with a due date.");
        }
        int ofOneLine = survey.done().count() - survey.waits().count();
        if (ofOneLine > 0) {
            parts.add("Made on one line only: " + Figures.exact(ofOneLine) + ".");
        }
        return String.join(" ", parts);
    }

    /** When they start, line A upwards and B downwards. Returns the y below. */
    static double machines(Svg svg, PlanChart chart, MachineSurvey survey, double top) {
        List<Series> lines = List.of(Lane.A.series(chart.nameA()), Lane.B.series(chart.nameB()));
        Histogram starts = new Histogram(axis(chart, survey.starts()), "machine", lines);
        for (Lane lane : Lane.values()) {
            for (MachineEntry machine : lane.choose(chart.machinesA(), chart.machinesB())) {
                if (machine.start() != null) {
                    starts.add(lane.ordinal(), machine.start());
                }
            }
        }
        int free = survey.total() - survey.starts().count();
        String note = free > 0 ? "Free, as no product needs them: " + Figures.exact(free) + "." : "";
        return starts.draw(svg, svg.section(top, "All " + Figures.count(survey.total(), "machine"), note), "Start");
    }

    private static Axis axis(PlanChart chart, Extent extent) {
        return Axis.horizontal(chart.times(), extent.low(), extent.high(), AXIS_LEFT, AXIS_RIGHT);
    }
}
