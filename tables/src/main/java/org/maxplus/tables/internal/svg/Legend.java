package org.maxplus.tables.internal.svg;

import org.maxplus.tables.internal.svg.Svg.Anchor;

/** Symbols with their meanings, flowing from left to right and on to further lines. */
public final class Legend {

    public static final double SYMBOL_WIDTH = 18;
    private static final double LINE_HEIGHT = 20;

    /** Draws a symbol from its left edge and vertical middle. */
    public interface Symbol {
        void draw(double left, double middle);
    }

    private final Svg svg;
    private double x = Svg.LEFT;
    private double top;

    public Legend(Svg svg, double top) {
        this.svg = svg;
        this.top = top;
    }

    public void add(String meaning, String colour) {
        add(meaning, (left, middle) -> svg.rect("swatch", left, middle - 5, SYMBOL_WIDTH, 10, colour));
    }

    public void add(String meaning, Symbol symbol) {
        double width = SYMBOL_WIDTH + 6 + Font.BODY.width(meaning);
        if (x + width > Svg.RIGHT) {
            x = Svg.LEFT;
            top += LINE_HEIGHT;
        }
        double middle = top + LINE_HEIGHT / 2;
        symbol.draw(x, middle);
        svg.text("legend", x + SYMBOL_WIDTH + 6, middle, meaning, Font.BODY, Anchor.START);
        x += width + 18;
    }

    public double bottom() {
        return top + LINE_HEIGHT;
    }
}
