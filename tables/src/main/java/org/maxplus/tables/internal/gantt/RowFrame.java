package org.maxplus.tables.internal.gantt;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.maxplus.tables.internal.svg.Axis;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;
import org.maxplus.tables.internal.svg.Svg.Anchor;

/** What all tables of bars have in common: striped rows on a grid, each with a name and a mark if it is in conflict. */
public final class RowFrame {

    /** The right end of the last column. */
    public static final double RIGHT = Svg.RIGHT - 8;

    private static final double LINE_HEIGHT = 15;

    /** The content is drawn around the y that it is given. */
    public record Line(String name, boolean inConflict, List<String> details, DoubleConsumer content) {}

    private final Svg svg;
    private final double nameLeft;
    private final double nameWidth;

    public RowFrame(Svg svg, Stream<String> names, double widestName, boolean hasConflict) {
        this.svg = svg;
        nameLeft = Svg.LEFT + (hasConflict ? 30 : 8);
        nameWidth = Math.min(widestName, Math.max(60, Font.BODY.bolder().widest(names)));
    }

    /** Where the room beside the names begins. */
    public double contentLeft() {
        return nameLeft + nameWidth + 8;
    }

    public void drawHeading(String heading, double middle, Font font) {
        svg.label("column", nameLeft, middle, heading, font, nameWidth);
    }

    /** Returns the y below the rows. */
    public double draw(String kind, List<Line> rows, double top, double rowHeight, List<Axis> grids) {
        double bottom = top + rows.size() * rowHeight;
        for (int i = 0; i < rows.size(); i++) {
            boolean inConflict = rows.get(i).inConflict();
            if (i % 2 == 0 || inConflict) {
                String fill = inConflict ? Palette.CONFLICT_TINT : Palette.STRIPE;
                svg.rect("stripe", Svg.LEFT, top + i * rowHeight, Svg.RIGHT - Svg.LEFT, rowHeight - 1, fill);
            }
        }
        List<String> names = rows.stream().map(Line::name).toList();
        grids.forEach(axis -> axis.drawVerticalGrid(svg, top, bottom));
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            double middle = top + (i + 0.5) * rowHeight;
            String name = Captions.bounded(row.name()) + (row.inConflict() ? " (in conflict)" : "");
            svg.group(
                    kind, Stream.concat(Stream.of(name), row.details().stream()).toList(), () -> {
                        name(row, names, middle, rowHeight > 2 * LINE_HEIGHT ? 2 : 1);
                        row.content().accept(middle);
                    });
        }
        return bottom;
    }

    private void name(Line row, List<String> names, double middle, int maxLines) {
        Font font = row.inConflict() ? Font.BODY.bolder().in(Palette.CONFLICT) : Font.BODY;
        if (row.inConflict()) {
            Marks.conflict(svg, Svg.LEFT + 17, middle);
        }
        List<String> lines = Captions.wrapApart(row.name(), names, font, nameWidth, maxLines);
        for (int i = 0; i < lines.size(); i++) {
            double y = middle + (i - (lines.size() - 1) / 2.0) * LINE_HEIGHT;
            svg.text("name", nameLeft, y, lines.get(i), font, Anchor.START);
        }
    }
}
