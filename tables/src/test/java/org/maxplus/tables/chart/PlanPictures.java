package org.maxplus.tables.chart;

import java.math.BigDecimal;
import java.util.List;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.planchart.MachineEntry;
import org.maxplus.tables.internal.planchart.PlanChart;
import org.maxplus.tables.internal.planchart.ProductEntry;
import org.maxplus.tables.result.TimeScale;

/** Short ways to build the pictures of plans. Null is no limit, or no bar. */
final class PlanPictures {

    private PlanPictures() {}

    static BigDecimal time(Number value) {
        return value == null ? null : new BigDecimal(value.toString());
    }

    /** Its machines start at 0. */
    static ProductEntry product(String name, Number endA, Number endB, Number due) {
        return new ProductEntry(name, bar("Weld", endA), bar("Lace", endB), null, null, time(due), false);
    }

    static ProductEntry within(Number minGap, Number maxGap, ProductEntry of, boolean inConflict) {
        return new ProductEntry(of.name(), of.a(), of.b(), time(minGap), time(maxGap), of.due(), inConflict);
    }

    static MachineEntry machine(String name, Number start, Number end, Number earliest, Number latest) {
        return new MachineEntry(name, time(start), time(end), time(earliest), time(latest), false);
    }

    static String svg(
            TimeScale times, List<ProductEntry> products, List<MachineEntry> a, List<MachineEntry> b, String... why) {
        return new PlanChart("Outcome", "", "Frames", "Wheels", times, products, a, b, List.of(why)).toSvg();
    }

    static Picture ofProducts(List<ProductEntry> products) {
        return Picture.parse(svg(TimeScale.PLAIN, products, List.of(), List.of()));
    }

    static Picture ofMachines(List<MachineEntry> a, List<MachineEntry> b) {
        return Picture.parse(svg(TimeScale.PLAIN, List.of(), a, b));
    }

    private static Bar bar(String machine, Number end) {
        return end == null ? null : new Bar(machine, BigDecimal.ZERO, time(end));
    }
}
