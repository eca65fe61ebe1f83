package org.maxplus.tables.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes users' text safe for markup and short enough for its place. */
public final class Captions {

    private static final String ELLIPSIS = "…";
    private static final int LONGEST = 400;
    private static final int REPLACEMENT = 0xfffd;
    /** What a reader takes for one letter: a cut must not part it from its accents. */
    private static final Pattern LETTER = Pattern.compile("\\X");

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
        List<String> letters =
                LETTER.matcher(whole).results().map(MatchResult::group).toList();
        double room = width - font.width(ELLIPSIS);
        int head = 0;
        int tail = 0;
        while (head + tail < letters.size()) {
            boolean growHead = head <= tail * 1.5;
            room -= font.width(letters.get(growHead ? head : letters.size() - 1 - tail));
            if (room < 0) {
                break;
            }
            if (growHead) {
                head++;
            } else {
                tail++;
            }
        }
        return String.join("", letters.subList(0, head))
                + ELLIPSIS
                + String.join("", letters.subList(letters.size() - tail, letters.size()));
    }

    /**
     * Breaks into at most {@code maxLines}, at spaces or, where they would leave half a line empty, between letters: not
     * every language has spaces. What is left over is shortened into the last line.
     */
    public static List<String> wrap(String text, Font font, double width, int maxLines) {
        List<String> lines = new ArrayList<>();
        String rest = bounded(text).strip().replaceAll(" +", " ");
        while (lines.size() + 1 < maxLines && font.width(rest) > width) {
            int end = lettersThatFit(rest, font, width);
            int space = rest.lastIndexOf(' ', end);
            int cut = space > end / 2 ? space : end;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(fit(rest, font, width));
        }
        return lines;
    }

    /** Wraps a name. If another would then look the same, the words that they share give way to where they differ. */
    public static List<String> wrapApart(String name, List<String> others, Font font, double width, int maxLines) {
        List<String> lines = wrap(name, font, width, maxLines);
        int shared = lines.stream().noneMatch(line -> line.contains(ELLIPSIS))
                ? 0
                : others.stream()
                        .filter(other -> !other.equals(name)
                                && wrap(other, font, width, maxLines).equals(lines))
                        .mapToInt(other -> Arrays.mismatch(name.toCharArray(), other.toCharArray()))
                        .max()
                        .orElse(0);
        int word = name.lastIndexOf(' ', shared - 1) + 1;
        int first = name.indexOf(' ');
        if (word <= first + 1) {
            return lines;
        }
        String start = maxLines > 1 ? name.substring(0, first) : "";
        return wrap(start + ELLIPSIS + name.substring(word), font, width, maxLines);
    }

    private static int lettersThatFit(String text, Font font, double width) {
        Matcher letter = LETTER.matcher(text);
        double room = width;
        while (letter.find()) {
            room -= font.width(letter.group());
            if (room < 0) {
                return letter.start();
            }
        }
        return text.length();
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
