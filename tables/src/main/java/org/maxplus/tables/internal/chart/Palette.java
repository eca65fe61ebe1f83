package org.maxplus.tables.internal.chart;

/** The colours. Those that stand side by side differ in lightness too, for grey print and colour-blind readers. */
final class Palette {

    static final String PAPER = "#ffffff";
    static final String INK = "#1c2430";
    static final String MUTED = "#5b6675";
    static final String GRID = "#dfe3e9";
    static final String STRIPE = "#f5f7f9";
    static final String BLUE = "#2767ac";
    static final String AMBER = "#f0ad45";
    static final String DARK_AMBER = "#96600a";
    static final String GREY = "#c3cad4";
    static final String GAP = "#7a3ea1";
    static final String GAP_TINT = "#e6d7f1";
    static final String CONFLICT = "#b3261e";
    static final String CONFLICT_TINT = "#fdeceb";

    private Palette() {}
}
