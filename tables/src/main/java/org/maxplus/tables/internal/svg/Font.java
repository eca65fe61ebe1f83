package org.maxplus.tables.internal.svg;

/** A size in pixels, a weight and a colour. */
public record Font(double size, boolean bold, String colour) {

    public static final Font TITLE = new Font(20, true, Palette.INK);
    public static final Font SUBTITLE = new Font(13, false, Palette.MUTED);
    public static final Font HEADING = new Font(14, true, Palette.INK);
    public static final Font BODY = new Font(12, false, Palette.INK);
    public static final Font SMALL = new Font(11, false, Palette.INK);
    public static final Font NOTE = new Font(11, false, Palette.MUTED);
    public static final Font COLUMN = new Font(11, true, Palette.MUTED);

    public Font in(String otherColour) {
        return new Font(size, bold, otherColour);
    }

    public double lineHeight() {
        return Math.round(size * 1.4);
    }

    public Font bolder() {
        return new Font(size, true, colour);
    }

    /** A slightly generous estimate for Arial and its look-alikes: only the viewer knows the real font. */
    public double width(String text) {
        return text.codePoints().mapToDouble(this::width).sum();
    }

    public double width(int codePoint) {
        return ems(codePoint) * size * (bold ? 1.08 : 1);
    }

    private static double ems(int c) {
        if (" ijlftI.,:;!'|/()[]\u202f".indexOf(c) >= 0) {
            return 0.3;
        }
        if ("r-·".indexOf(c) >= 0) {
            return 0.35;
        }
        if ("mwMW@%…".indexOf(c) >= 0) {
            return c == 'w' ? 0.75 : 1;
        }
        if (c < 0x250 || c == '−') {
            return Character.isUpperCase(c) ? 0.74 : 0.57;
        }
        if (c < 0x900) {
            return Character.isUpperCase(c) ? 0.85 : 0.68;
        }
        return c < 0x10000 ? 1.05 : 1.3;
    }
}
