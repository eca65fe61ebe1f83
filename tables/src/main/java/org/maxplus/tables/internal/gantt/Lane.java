package org.maxplus.tables.internal.gantt;

import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Histogram;
import org.maxplus.tables.internal.svg.Palette;

/** A production line as it is drawn: A above B. */
public enum Lane {
    A("a", Palette.BLUE, Palette.PAPER, Palette.BLUE),
    B("b", Palette.AMBER, Palette.INK, Palette.DARK_AMBER);

    final String suffix;
    final String fill;
    final String textOnFill;
    final String textOnPaper;

    Lane(String suffix, String fill, String textOnFill, String textOnPaper) {
        this.suffix = suffix;
        this.fill = fill;
        this.textOnFill = textOnFill;
        this.textOnPaper = textOnPaper;
    }

    public @Nullable Bar bar(ProductRow row) {
        return this == A ? row.a() : row.b();
    }

    public <T> T choose(T ofA, T ofB) {
        return this == A ? ofA : ofB;
    }

    /** Says that this line has no part in a product. */
    public String absence(String nameA, String nameB) {
        return "not made on " + choose(nameA, nameB);
    }

    /** The font in this line's colour. */
    public Font tint(Font font) {
        return font.in(textOnPaper);
    }

    public Histogram.Series series(String name) {
        return new Histogram.Series(suffix, name, fill, textOnPaper);
    }
}
