package org.maxplus.tables.internal.planchart;

import java.util.ArrayList;
import java.util.List;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.internal.gantt.ConflictNotes;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.result.TimeScale;

/**
 * A plan's products above its machines, on one time axis, or the limits that leave no plan. The picture's size is
 * bounded: a long list is shown as an overview of all, and rows for those that need attention. The lists are not
 * copied, so a long one may make its entries on demand.
 *
 * @param title the outcome
 * @param conflict a sentence for each limit in conflict, and what to relax; empty if and only if there is a plan
 */
public record PlanChart(
        String title,
        String subtitle,
        String nameA,
        String nameB,
        TimeScale times,
        List<ProductEntry> products,
        List<MachineEntry> machinesA,
        List<MachineEntry> machinesB,
        List<String> conflict)
        implements Chart {

    private static final int MAX_SENTENCES = 12;

    @Override
    public String toSvg() {
        Svg svg = new Svg(title, subtitle);
        double y = svg.heading();
        if (!hasPlan()) {
            y = ConflictNotes.banner(svg, "The limits in conflict", sentences(), y) + 18;
        }
        return svg.finish(new PlanPage(svg, this).draw(y));
    }

    boolean hasPlan() {
        return conflict.isEmpty();
    }

    /** The last sentence says what to relax, so it always stays. */
    private List<String> sentences() {
        if (conflict.size() <= MAX_SENTENCES + 2) {
            return conflict;
        }
        List<String> shown = new ArrayList<>(conflict.subList(0, MAX_SENTENCES));
        shown.add("… and " + Figures.exact(conflict.size() - MAX_SENTENCES - 1) + " more.");
        shown.add(conflict.get(conflict.size() - 1));
        return shown;
    }
}
