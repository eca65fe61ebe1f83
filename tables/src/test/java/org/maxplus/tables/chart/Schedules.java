package org.maxplus.tables.chart;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.gantt.GapPoint;
import org.maxplus.tables.internal.gantt.ProductRow;
import org.maxplus.tables.internal.gantt.ScheduleChart;

/** Short ways to build schedule charts. */
final class Schedules {

    private Schedules() {}

    static Bar bar(String machine, Object start, Object end) {
        return new Bar(machine, new BigDecimal(start.toString()), new BigDecimal(end.toString()));
    }

    static ScheduleChart chart(List<ProductRow> rows, GapPoint... convergence) {
        return new ScheduleChart("Plan", "Monday", "Frames", "Wheels", rows, List.of(convergence));
    }

    static Picture draw(ProductRow... rows) {
        return Picture.parse(chart(List.of(rows)).toSvg());
    }

    static List<ProductRow> onDemand(int size, IntFunction<ProductRow> row) {
        return new AbstractList<>() {
            @Override
            public ProductRow get(int index) {
                return row.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
