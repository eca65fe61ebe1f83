package org.maxplus.tables.internal.svg;

import java.util.ArrayList;
import java.util.List;

/** Makes users' text safe for markup and short enough for its place. */
public final class Captions {

    private static final String ELLIPSIS = "…";
    private static final int LONGEST = 400;
    private static final int REPLACEMENT = 0xfffd;

    private Captions() {}

    /** Text for an XML or HTML element or quoted attribute. */
    public static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Printable text of bounded length, so that one enormous cell cannot swell the picture. */
    public static String bounded(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST) {
            return printable(text);
        }
        return printable(text.substring(0, text.offsetByCodePoints(0, LONGEST / 2))
                + ELLIPSIS
                + text.substring(text.offsetByCodePoints(text.length(), -LONGEST / 2)));
    }

    /** Shortens in the middle, since labels often differ only in a number at their end. */
    public static String fit(String text, Font font, double width) {
        String whole = bounded(text);
        if (font.width(whole) <= width) {
            return whole;
        }
        int[] points = whole.codePoints().toArray();
        double room = width - font.width(ELLIPSIS);
        int head = 0;
        int tail = 0;
        while (head + tail < points.length) {
            boolean growHead = head <= tail * 1.5;
            room -= font.width(points[growHead ? head : points.length - 1 - tail]);
            if (room < 0) {
                break;
            }
            if (growHead) {
                head++;
            } else {
                tail++;
            }
        }
        return new String(points, 0, head) + ELLIPSIS + new String(points, points.length - tail, tail);
    }

    /** Breaks at spaces into at most {@code maxLines}; what is left over is shortened into the last. */
    public static List<String> wrap(String text, Font font, double width, int maxLines) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : bounded(text).strip().split(" +")) {
            if (line.isEmpty()) {
                line = word;
            } else if (lines.size() + 1 < maxLines && font.width(line + " " + word) > width) {
                lines.add(fit(line, font, width));
                line = word;
            } else {
                line += " " + word;
            }
        }
        if (!line.isEmpty()) {
            lines.add(fit(line, font, width));
        }
        return lines;
    }

    private static String printable(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .filter(c -> !setsDirection(c))
                .map(Captions::printable)
                .forEach(out::appendCodePoint);
        return out.toString();
    }

    private static int printable(int c) {
        if (c == '\t' || c == '\n' || c == '\r') {
            return ' ';
        }
        boolean loneSurrogate = Character.getType(c) == Character.SURROGATE;
        return Character.isISOControl(c) || loneSurrogate || c == 0xfffe || c == 0xffff ? REPLACEMENT : c;
    }

    /** One of these left open in a label would reverse the digits of the time that follows it. */
    private static boolean setsDirection(int c) {
        return (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
