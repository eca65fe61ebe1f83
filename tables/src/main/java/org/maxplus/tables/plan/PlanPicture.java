package org.maxplus.tables.plan;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.internal.planchart.MachineEntry;
import org.maxplus.tables.internal.planchart.PlanChart;
import org.maxplus.tables.internal.planchart.ProductEntry;
import org.maxplus.tables.internal.task.Bars;
import org.maxplus.tables.result.Lists;

/** Hands a plan to its chart. */
final class PlanPicture {
    private PlanPicture() {}

    static Chart of(PlanReport report) {
        List<String> sentences = report.findings();
        Shop shop = report.problem.shop();
        List<String> details = sentences.subList(1, sentences.size());
        List<PlannedProduct> products = report.products();
        List<PlannedMachine> machines = report.machines();
        List<MachineEntry> entries = Lists.onDemand(machines.size(), j -> entry(machines.get(j)));
        int onA = report.lineA().machines().size();
        PlanLimits limits = report.problem.limits();
        return new PlanChart(
                sentences.get(0),
                report.isPlanned() ? String.join(" ", details) : String.join(" ", PlanWords.lineNames(shop)),
                shop.hasLineNames() ? shop.nameA() : "Line A",
                shop.hasLineNames() ? shop.nameB() : "Line B",
                report.reading().times(),
                Lists.onDemand(
                        products.size(),
                        i -> new ProductEntry(
                                products.get(i).name(),
                                Bars.of(report.lineA(), i),
                                Bars.of(report.lineB(), i),
                                finite(limits.minGaps().getEntry(i)),
                                finite(limits.maxGaps().getEntry(i)),
                                finite(limits.due().getEntry(i)),
                                products.get(i).inConflict())),
                entries.subList(0, onA),
                entries.subList(onA, entries.size()),
                report.isPlanned() ? List.of() : details);
    }

    private static MachineEntry entry(PlannedMachine machine) {
        return new MachineEntry(
                machine.name(),
                finite(machine.start()),
                finite(machine.end()),
                finite(machine.earliest()),
                finite(machine.latest()),
                machine.inConflict());
    }

    private static @Nullable BigDecimal finite(MaxPlus time) {
        return time.isFinite() ? time.toBigDecimal() : null;
    }
}
