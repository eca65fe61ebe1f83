package org.maxplus.tables.internal.svg;

import java.util.stream.Stream;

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

    /** The width of the widest text, or 0 if there is none. */
    public double widest(Stream<String> texts) {
        return texts.map(Captions::bounded).mapToDouble(this::width).max().orElse(0);
    }

    public double width(int codePoint) {
        return ems(codePoint) * size * (bold ? 1.08 : 1);
    }

    private static double ems(int c) {
        if (" ijlftI.,:;!'|/[]\u202f".indexOf(c) >= 0) {
            return 0.3;
        }
        if ("r-·()".indexOf(c) >= 0) {
            return 0.35;
        }
        if ("w&GOQØÓÒÔÕÖŐ©®".indexOf(c) >= 0) {
            return 0.78;
        }
        if ("mMW@%…ÆæŒœŴŵ¼½¾жмфшщыюљњω".indexOf(c) >= 0) {
            return Character.isLowerCase(c) ? 0.9 : 1;
        }
        if (c < 0x180 || c == '−' || c == '–') {
            return Character.isUpperCase(c) ? 0.74 : 0.57;
        }
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        if (isNarrowAlphabet(c)) {
            return Character.isUpperCase(c) ? 0.85 : 0.68;
        }
        return c < 0x10000 ? 1.05 : 1.3;
    }

    /** Greek, everyday Cyrillic but for its widest capitals, Hebrew, Arabic, and Latin with further accents. */
    private static boolean isNarrowAlphabet(int c) {
        return (c >= 0x370 && c < 0x460 && "ЖШЩЫЮЉЊ".indexOf(c) < 0)
                || (c >= 0x590 && c < 0x700)
                || (c >= 0x1ea0 && c < 0x1f00);
    }
}
