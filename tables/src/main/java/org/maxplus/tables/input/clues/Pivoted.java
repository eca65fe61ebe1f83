package org.maxplus.tables.input.clues;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that KNIME's Pivot and Joiner give their columns. */
public final class Pivoted {
    /** The aggregations that make a time of times. A count does not. */
    private static final String AGGREGATE = "(?:Sum|Mean|Median|Mode|Min|Max|First|Last)\\*?\\(.*\\)";

    private static final Pattern NAME = Pattern.compile("(.+)\\+" + AGGREGATE + "|" + AGGREGATE + "\\+(.+)");
    private static final Pattern COPY = Pattern.compile(" \\((right|Right|#\\d+)\\)$");

    private Pivoted() {}

    /** "Saw" for "Saw+Sum(Time)" and "Sum(Time)+Saw". Any other text stays. */
    public static String name(String heading) {
        if (heading.indexOf('+') < 0) {
            return heading;
        }
        Matcher parts = NAME.matcher(heading);
        return !parts.matches() ? heading : parts.group(parts.group(1) != null ? 1 : 2);
    }

    /** The same, and also "Saw" for "Saw (right)", the second of two columns that had one name. */
    public static String original(String heading) {
        return name(COPY.matcher(heading).replaceFirst(""));
    }
}
