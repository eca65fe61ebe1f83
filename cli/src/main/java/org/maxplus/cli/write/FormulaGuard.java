package org.maxplus.cli.write;

import java.util.regex.Pattern;

/**
 * Apostrophes that keep a spreadsheet from running a label in a CSV file as a formula. One that splits at semicolons or
 * tabs honours no quote in the middle of a line, so for it a cell may also begin inside a label.
 */
public final class FormulaGuard {
    private static final String CELL_START = "(?<![^;\\t\\r\\n])";

    /** A label's own apostrophes are passed over, so that it gets one more and reads back unchanged. */
    private static final String FORMULA_AHEAD = "(?=['\"\\s]*+[-=+@])";

    private static final Pattern UNGUARDED = Pattern.compile(CELL_START + FORMULA_AHEAD);
    private static final Pattern GUARD = Pattern.compile(CELL_START + "'" + FORMULA_AHEAD);

    private FormulaGuard() {}

    static String add(String label) {
        return UNGUARDED.matcher(label).replaceAll("'");
    }

    /** The label as it was before it was written. */
    public static String remove(String label) {
        return label.indexOf('\'') < 0 ? label : GUARD.matcher(label).replaceAll("");
    }
}
