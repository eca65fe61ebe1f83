package org.maxplus.tables.internal.svg;

import java.math.BigDecimal;
import java.util.List;

/**
 * A picture being written, of fixed width and of a height known only at the end. It has no ids and no style sheet, so
 * it can stand inside any page. The {@code kind} of a shape becomes its class.
 */
public final class Svg {

    public static final double WIDTH = 960;
    public static final double LEFT = 24;
    public static final double RIGHT = WIDTH - LEFT;

    /** Which part of a text lies at its x. */
    public enum Anchor {
        START(""),
        MIDDLE(" text-anchor=\"middle\""),
        END(" text-anchor=\"end\"");

        private final String attribute;

        Anchor(String attribute) {
            this.attribute = attribute;
        }
    }

    private final StringBuilder body = new StringBuilder();
    private final String title;
    private final String subtitle;

    public Svg(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Draws title and subtitle, and returns the y below them. */
    public double heading() {
        double y = paragraph("title", LEFT, 18, title, Font.TITLE, 3);
        return paragraph("subtitle", LEFT, y, subtitle, Font.SUBTITLE, 3) + 12;
    }

    /** Draws the heading of a part with a note on it, and returns the y below them. */
    public double section(double top, String heading, String note) {
        double y = paragraph("heading", LEFT, top, heading, Font.HEADING, 1);
        return paragraph("note", LEFT, y, note, Font.NOTE, 2) + 6;
    }

    /** Wraps text at the right margin, and returns the y below it. */
    public double paragraph(String kind, double x, double top, String text, Font font, int maxLines) {
        double lineHeight = font.lineHeight();
        double y = top;
        for (String line : Captions.wrap(text, font, RIGHT - x, maxLines)) {
            text(kind, x, y + lineHeight / 2, line, font, Anchor.START);
            y += lineHeight;
        }
        return y;
    }

    /** One line of text, centred vertically on {@code middle}. */
    public void text(String kind, double x, double middle, String text, Font font, Anchor anchor) {
        open("text", kind).number("x", x).number("y", middle + font.size() * 0.35);
        number("font-size", font.size()).attribute("fill", font.colour());
        body.append(font.bold() ? " font-weight=\"bold\"" : "").append(anchor.attribute);
        body.append('>').append(Captions.escape(text)).append("</text>\n");
    }

    /** Text from x on, shortened to the width. */
    public void label(String kind, double x, double middle, String text, Font font, double width) {
        text(kind, x, middle, Captions.fit(text, font, width), font, Anchor.START);
    }

    public void rect(String kind, double x, double y, double width, double height, String fill) {
        box(kind, x, y, width, height).attribute("fill", fill).close();
    }

    public void dashedRect(String kind, double x, double y, double width, double height, String stroke) {
        box(kind, x, y, width, height).attribute("fill", Palette.PAPER).attribute("stroke", stroke);
        attribute("stroke-dasharray", "3 2").close();
    }

    public void line(String kind, double x1, double y1, double x2, double y2, String stroke, double thickness) {
        open("line", kind).number("x1", x1).number("y1", y1).number("x2", x2).number("y2", y2);
        attribute("stroke", stroke).number("stroke-width", thickness).close();
    }

    public void circle(String kind, double x, double y, double radius, String fill) {
        open("circle", kind).number("cx", x).number("cy", y).number("r", radius);
        attribute("fill", fill).close();
    }

    /** The coordinates are x and y in turn. */
    public void polygon(String kind, String fill, double... coordinates) {
        open("polygon", kind).points(coordinates).attribute("fill", fill).close();
    }

    /** The coordinates are x and y in turn. */
    public void polyline(String kind, String stroke, double... coordinates) {
        stroke(kind, stroke, 1.8, coordinates);
    }

    /** A polyline of any thickness. */
    public void stroke(String kind, String stroke, double thickness, double[] coordinates) {
        open("polyline", kind).points(coordinates).attribute("fill", "none").attribute("stroke", stroke);
        number("stroke-width", thickness).attribute("stroke-linejoin", "round").close();
    }

    /** Groups what {@code content} draws, with the lines of a tooltip. */
    public void group(String kind, List<String> tooltip, Runnable content) {
        open("g", kind);
        body.append('>');
        if (!tooltip.isEmpty()) {
            List<String> lines = tooltip.stream().map(Captions::escape).toList();
            body.append("<title>").append(String.join("\n", lines)).append("</title>");
        }
        body.append('\n');
        content.run();
        body.append("</g>\n");
    }

    public String finish(double bottom) {
        String width = pixels(WIDTH);
        String height = pixels(Math.ceil(bottom + 20));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\">\n"
                + "<title>" + Captions.escape(Captions.bounded(title)) + "</title>\n"
                + "<desc>" + Captions.escape(Captions.bounded(subtitle)) + "</desc>\n"
                + "<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"" + Palette.PAPER + "\"/>\n"
                + body + "</svg>\n";
    }

    private Svg box(String kind, double x, double y, double width, double height) {
        return open("rect", kind)
                .number("x", x)
                .number("y", y)
                .number("width", width)
                .number("height", height);
    }

    private Svg open(String element, String kind) {
        body.append('<').append(element);
        return attribute("class", kind);
    }

    private Svg points(double... coordinates) {
        StringBuilder points = new StringBuilder();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.append(i == 0 ? "" : " ").append(pixels(coordinates[i]));
            points.append(',').append(pixels(coordinates[i + 1]));
        }
        return attribute("points", points.toString());
    }

    private Svg number(String name, double value) {
        return attribute(name, pixels(value));
    }

    private Svg attribute(String name, String value) {
        body.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private void close() {
        body.append("/>\n");
    }

    private static String pixels(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
