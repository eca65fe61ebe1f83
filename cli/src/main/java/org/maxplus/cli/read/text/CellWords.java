package org.maxplus.cli.read.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a cell suggests about its role. */
public final class CellWords {
    /** Names that head a column of labels, in lower case and without punctuation. */
    private static final Set<String> CORNERS =
            Set.of(("# id rowid row index no nr name label unnamed0 product products productid productno productname"
                            + " machine machines machineid job jobid task part partno partnumber item sku order"
                            + " produkt teil artikel maschine")
                    .split(" "));

    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "sum", "summe", "gesamt");
    private static final Set<String> STAND_INS = Set.of("-", "--", "–", "—", "−", ".", "n/a", "#n/a", "null", "none");
    private static final Pattern QUANTITY =
            Pattern.compile("[-+−(]?[$€£]?\\d+([.,]\\d+|(:\\d\\d){1,2})? ?(\\p{L}{0,7}|[-%)$€£])");

    private CellWords() {}

    /** Whether this is a usual name for a column of labels, also as in "Product / Machine". */
    public static boolean isCorner(String text) {
        StringBuilder word = new StringBuilder();
        for (char c : text.toLowerCase(Locale.ROOT).concat("/").toCharArray()) {
            if (c == '/' || c == '\\') {
                if (!CORNERS.contains(word.toString())) {
                    return false;
                }
                word.setLength(0);
            } else if (" ._:".indexOf(c) < 0) {
                word.append(c);
            }
        }
        return true;
    }

    public static boolean isTotal(String text) {
        return TOTALS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether this is written for a lack of value, though it is not one of the spellings of ε. */
    public static boolean isStandIn(String text) {
        return STAND_INS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether this is a number with a unit or in a display format: 5 min, $4, (3), 1:30. */
    public static boolean isQuantity(String text) {
        return !Character.isLetter(text.charAt(0)) && QUANTITY.matcher(text).matches();
    }

    /** Whether this is more likely a mistyped number, such as 1O or 3..5, than a name. */
    public static boolean isTypo(String text) {
        int digits = 0;
        int letters = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
            letters += Character.isLetter(text.charAt(i)) ? 1 : 0;
        }
        char start = text.charAt(0);
        boolean badNumber = digits > 0 && letters <= 1 && !Character.isLetter(start);
        boolean badEpsilon = start == '-' || start == '−';
        boolean badFormula = start == '#' && text.length() > 1 && digits == 0;
        return badNumber || badEpsilon || badFormula || isStandIn(text);
    }
}
