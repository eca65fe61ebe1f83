package org.maxplus.tables.chart;

import java.math.BigDecimal;
import java.util.List;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.gantt.GapPoint;
import org.maxplus.tables.internal.gantt.ProductRow;
import org.maxplus.tables.internal.gantt.ScheduleChart;
import org.maxplus.tables.result.TimeScale;

/** Short ways to build schedule charts. */
final class Schedules {

    private Schedules() {}

    static Bar bar(String machine, Object start, Object end) {
        return new Bar(machine, new BigDecimal(start.toString()), new BigDecimal(end.toString()));
    }

    static ScheduleChart chart(List<ProductRow> rows, GapPoint... convergence) {
        return new ScheduleChart("Plan", "Monday", "Frames", "Wheels", TimeScale.PLAIN, rows, List.of(convergence));
    }

    static Picture draw(ProductRow... rows) {
        return Picture.parse(chart(List.of(rows)).toSvg());
    }
}
