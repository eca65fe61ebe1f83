package org.maxplus.tables.internal.gantt;

import org.jspecify.annotations.Nullable;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Palette;

/** A production line as it is drawn: A above B. */
enum Lane {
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

    @Nullable
    Bar bar(ProductRow row) {
        return this == A ? row.a() : row.b();
    }

    String nameIn(ScheduleChart chart) {
        return Captions.bounded(this == A ? chart.nameA() : chart.nameB());
    }
}
