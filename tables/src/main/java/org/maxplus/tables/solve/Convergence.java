package org.maxplus.tables.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.Iterate;
import org.maxplus.tables.internal.gantt.GapPoint;

/** An evenly thinned record of the gap between the two sides, so that a run of any length fits a chart. */
final class Convergence {
    private static final int MOST_POINTS = 600;

    private List<GapPoint> points = new ArrayList<>();
    private @Nullable GapPoint last;
    private long seen;
    private long stride = 1;

    void add(Iterate iterate) {
        if (!iterate.gap().isFinite()) {
            return;
        }
        last = new GapPoint(iterate.iteration(), iterate.gap().toBigDecimal());
        if (seen++ % stride == 0) {
            points.add(last);
        }
        if (points.size() == MOST_POINTS) {
            points = new ArrayList<>(IntStream.range(0, MOST_POINTS / 2)
                    .mapToObj(i -> points.get(2 * i))
                    .toList());
            stride *= 2;
        }
    }

    List<GapPoint> points() {
        List<GapPoint> all = new ArrayList<>(points);
        if (last != null && !last.equals(all.get(all.size() - 1))) {
            all.add(last);
        }
        return all;
    }
}
