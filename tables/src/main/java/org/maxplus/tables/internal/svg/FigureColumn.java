package org.maxplus.tables.internal.svg;

import java.util.List;
import java.util.function.Function;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/** A right-aligned column of figures, which are never shortened. A column without any takes no room. */
public record FigureColumn(String heading, double right, double width) {

    private static final double SPACING = 14;

    /** A column that ends at {@code right} and is as wide as the rows need; an empty text is no figure. */
    public static <T> FigureColumn of(String heading, double right, List<T> rows, Function<T, String> figure) {
        double widest = Font.BODY.bolder().widest(rows.stream().map(figure));
        double width = widest == 0 ? 0 : Math.max(widest, Font.COLUMN.width(heading)) + SPACING;
        return new FigureColumn(heading, right, width);
    }

    public FigureColumn endingAt(double otherRight) {
        return new FigureColumn(heading, otherRight, width);
    }

    /** Where the next column to the left ends. */
    public double left() {
        return right - width;
    }

    public void drawHeading(Svg svg, double middle) {
        draw(svg, "column", middle, heading, Font.COLUMN);
    }

    public void draw(Svg svg, String kind, double middle, String figure, Font font) {
        if (width > 0 && !figure.isEmpty()) {
            svg.text(kind, right, middle, figure, font, Anchor.END);
        }
    }
}
