package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;
import org.maxplus.tables.internal.svg.Ticks;
import org.maxplus.tables.result.TimeScale;

/** How many lengths of time are zero, and how many fall in each of a few round classes, as labelled bars. */
final class LengthTally {

    private static final int CLASSES = 6;
    private static final double ROW_HEIGHT = 18;
    private static final double WIDTH = 370;

    private final Ticks bounds;
    private final int[] counts;

    LengthTally(TimeScale times, BigDecimal longest) {
        bounds = new Ticks(Ticks.lengths(times), BigDecimal.ZERO, longest, CLASSES);
        counts = new int[bounds.stepsTo(longest) + 1];
    }

    void add(BigDecimal length) {
        counts[bounds.stepsTo(length)]++;
    }

    /** Takes half the page's width, and returns the y below. */
    double draw(Svg svg, String kind, String quantity, String zero, String fill, double left, double top) {
        svg.text("caption", left + 8, top + 9, bounds.caption(quantity), Font.COLUMN, Anchor.START);
        List<String> ticks = bounds.labels();
        List<String> names = IntStream.range(0, counts.length)
                .mapToObj(i ->
                        i == 0 ? zero : (i == 1 ? "" : "over " + ticks.get(i - 1) + ", ") + "up to " + ticks.get(i))
                .toList();
        double barLeft = left + 16 + Math.min(WIDTH - 60, Font.BODY.widest(names.stream()));
        int most = Arrays.stream(counts).max().orElseThrow();
        for (int i = 0; i < counts.length; i++) {
            String name = names.get(i);
            String colour = i == 0 ? Palette.GREY : fill;
            int count = counts[i];
            double middle = top + (i + 1.5) * ROW_HEIGHT;
            double length = count == 0 ? 0 : Math.max(1.5, (left + WIDTH - barLeft) * count / most);
            svg.group(kind, List.of(), () -> {
                svg.label("class", left + 8, middle, name, Font.BODY, WIDTH - 60);
                svg.rect("share", barLeft, middle - 6, length, 12, colour);
                svg.text("count", barLeft + length + 5, middle, Figures.exact(count), Font.BODY, Anchor.START);
            });
        }
        return top + (counts.length + 1) * ROW_HEIGHT;
    }
}
