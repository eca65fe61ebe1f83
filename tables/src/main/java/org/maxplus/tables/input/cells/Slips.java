package org.maxplus.tables.input.cells;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells text that was meant as a number from a name. */
public final class Slips {
    private static final Set<String> STAND_INS = Set.of("null", "none", "nil", "nat");
    private static final int LONGEST_STAND_IN = 4;

    /** Compiled only when a table has a cell that needs them. */
    private static final class Patterns {
        static final Pattern QUANTITY =
                Pattern.compile("[-+−(~<>≈]?[$€£]?\\d+([.,:–-]\\d+){0,2} ?(\\p{L}{0,7}|[-%)$€£])");
        static final Pattern NUMBERS = Pattern.compile("[-+−]?\\d[\\d.,]*+(?:[\\s;|]++[-+−]?\\d[\\d.,]*+)++");
    }

    private Slips() {}

    /** A mistyped number or ε, such as 1O, 3..5 or -inff, or a program's word for no value. */
    public static boolean isTypo(String text) {
        char start = text.charAt(0);
        if (Character.isLetter(start)) {
            return isStandIn(text);
        }
        int digits = 0;
        int letters = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
            letters += Character.isLetter(text.charAt(i)) ? 1 : 0;
        }
        boolean badFormula = (start == '#' || start == '=') && text.length() > 1 && digits == 0;
        return (digits > 0 && letters <= 1)
                || start == '-'
                || start == '−'
                || badFormula
                || text.equals("...")
                || start == '…';
    }

    public static boolean isStandIn(String text) {
        return text.length() <= LONGEST_STAND_IN && STAND_INS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** A number in a display format, or with a unit that is not one of time: $4, (3), 5 kg. */
    public static boolean isQuantity(String text) {
        return !Character.isLetter(text.charAt(0))
                && Patterns.QUANTITY.matcher(text).matches();
    }

    /** Numbers with nothing but blanks or another delimiter between them, such as 1 234. */
    public static boolean isSeveralNumbers(String text) {
        return !Character.isLetter(text.charAt(0))
                && Patterns.NUMBERS.matcher(text).matches();
    }
}
