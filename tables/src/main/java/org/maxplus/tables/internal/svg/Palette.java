package org.maxplus.tables.internal.svg;

/** The colours. Those that stand side by side differ in lightness too, for grey print and colour-blind readers. */
public final class Palette {

    public static final String PAPER = "#ffffff";
    public static final String INK = "#1c2430";
    public static final String MUTED = "#5b6675";
    public static final String GRID = "#dfe3e9";
    public static final String STRIPE = "#f5f7f9";
    public static final String BLUE = "#2767ac";
    public static final String AMBER = "#f0ad45";
    public static final String DARK_AMBER = "#96600a";
    public static final String GREY = "#c3cad4";
    public static final String GAP = "#7a3ea1";
    public static final String GAP_TINT = "#e6d7f1";
    public static final String ALLOWED = "#d3e8dc";
    public static final String CONFLICT = "#b3261e";
    public static final String CONFLICT_TINT = "#fdeceb";

    private Palette() {}
}
