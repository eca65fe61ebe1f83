package org.maxplus.cli.read.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a number format says about the numbers that have it.
 *
 * @param size the seconds of a {@link Kind#UNIT}, or the digits of a {@link Kind#PADDED} number; else 0
 */
record CellFormat(Kind kind, int size) {
    enum Kind {
        NUMBER,
        /** With leading zeros, as an order number has. */
        PADDED,
        /** Shown with a unit of time after it. */
        UNIT,
        /** Days, shown as hours that pass 24. */
        ELAPSED,
        /** Days, shown as a clock does, which hides whether there is a date. */
        CLOCK,
        DATE
    }

    static final CellFormat GENERAL = of(Kind.NUMBER);

    /** Quoted text, an escaped character, a bracket, padding, or any other one character. */
    private static final Pattern TOKEN =
            Pattern.compile("\"([^\"]*+)\"|\\\\(.)|\\[([^\\]]*+)]|[_*].|general|am/pm|a/p|e[-+]|(.)");

    private static final Map<String, Integer> UNIT_SECONDS =
            Map.of("s|secs?|seconds?", 1, "mins?|minutes?", 60, "h|hrs?|hours?", 3_600, "d|days?", 86_400);

    /** The format of each style, in order. */
    static List<CellFormat> readStyles(Archive archive, String part) throws IOException {
        Map<Integer, CellFormat> custom = new HashMap<>();
        List<Integer> styles = new ArrayList<>();
        archive.read(part, xml -> {
            while (xml.nextInside(0)) {
                // Elsewhere the same elements describe named styles and conditional formats.
                int list = xml.depth();
                if (xml.is("numFmts") || xml.is("cellXfs")) {
                    while (xml.nextInside(list)) {
                        String id = xml.attribute("numFmtId");
                        int number = id == null ? 0 : Damage.integer(id);
                        if (xml.is("numFmt")) {
                            custom.put(number, parse(xml.required("formatCode")));
                        } else if (xml.is("xf")) {
                            styles.add(number);
                        }
                    }
                }
            }
        });
        return styles.stream().map(id -> custom.getOrDefault(id, builtIn(id))).toList();
    }

    /** ECMA-376 part 1, 18.8.30, with the East Asian and Thai ones. */
    private static CellFormat builtIn(int id) {
        return switch (id) {
            case 46, 79 -> of(Kind.ELAPSED);
            case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> of(Kind.CLOCK);
            case 14, 15, 16, 17, 22, 71, 72, 73, 74, 77, 81 -> of(Kind.DATE);
            default -> (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? of(Kind.DATE) : GENERAL;
        };
    }

    /** Only the first section counts, which is the one for positive numbers. */
    static CellFormat parse(String code) {
        StringBuilder symbols = new StringBuilder();
        StringBuilder shownText = new StringBuilder();
        Matcher token = TOKEN.matcher(code.toLowerCase(Locale.ROOT));
        while (token.find() && !token.group().equals(";")) {
            if (token.group(3) != null && token.group(3).matches("h+|m+|s+")) {
                return of(Kind.ELAPSED);
            }
            symbols.append(token.group().equals("general") ? "#" : token.group(4) == null ? "" : token.group(4));
            for (int group : new int[] {1, 2, 4}) {
                shownText.append(token.group(group) == null ? "" : token.group(group));
            }
        }
        String plain = symbols.toString().replaceAll("s[.,]0+", "s");
        if (plain.matches(".*[0#?].*")) {
            return number(code, shownText.toString().replaceAll("[0#?.,\\s]", ""));
        }
        if (plain.matches(".*[hs].*") && !plain.matches(".*(y|mmm).*")) {
            return of(Kind.CLOCK);
        }
        return plain.matches(".*[ymd].*") ? of(Kind.DATE) : GENERAL;
    }

    private static CellFormat number(String code, String suffix) {
        for (Map.Entry<String, Integer> unit : UNIT_SECONDS.entrySet()) {
            if (suffix.matches(unit.getKey())) {
                return new CellFormat(Kind.UNIT, unit.getValue());
            }
        }
        return code.matches("0{2,15}") ? new CellFormat(Kind.PADDED, code.length()) : GENERAL;
    }

    private static CellFormat of(Kind kind) {
        return new CellFormat(kind, 0);
    }
}
