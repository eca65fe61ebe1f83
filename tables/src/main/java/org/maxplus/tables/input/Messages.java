package org.maxplus.tables.input;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parts that messages about input share. */
public final class Messages {
    private static final int MOST_NAMED = 10;
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LABEL = 200;

    private Messages() {}

    /** The user's text in quotes, cut short, and with invisible characters spelled out. */
    public static String quote(CharSequence text) {
        return quote(text, LONGEST_QUOTE);
    }

    /** A name in an answer, where two long ones that differ only at their ends must stay apart. */
    public static String label(String name) {
        return quote(name, LONGEST_LABEL);
    }

    private static String quote(CharSequence text, int longest) {
        StringBuilder quoted = new StringBuilder("\"");
        int next = 0;
        while (next < Math.min(text.length(), longest)) {
            int c = Character.codePointAt(text, next);
            next += Character.charCount(c);
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                quoted.append(String.format("<U+%04X>", c));
            } else {
                quoted.appendCodePoint(c);
            }
        }
        return quoted.append(next < text.length() ? "...\"" : "\"").toString();
    }

    /** The names in quotes; of many, the first few and a count. */
    public static String list(List<String> names) {
        String shown = names.stream().limit(MOST_NAMED).map(Messages::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? shown + " and " + (names.size() - MOST_NAMED) + " more" : shown;
    }

    /** "1 row" or "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String place(String table, int row, @Nullable String rowLabel, int column, Labels columns) {
        return table + ", " + position("row", row, rowLabel) + ", " + position("column", column, columns.get(column));
    }

    static String position(String what, int index, @Nullable String label) {
        String number = Integer.toString(index + 1);
        return what + " " + number + (label == null || label.equals(number) ? "" : " (" + quote(label) + ")");
    }
}
