package org.maxplus.tables.internal.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as the charts write them, in every locale. */
public final class Figures {

    /** A narrow space, which no reader takes for a decimal comma. */
    private static final char GROUP_SEPARATOR = '\u202f';

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Figures() {}

    /** Every digit, in groups of three from 10 000 up. */
    public static String exact(BigDecimal value) {
        StringBuilder digits =
                new StringBuilder(value.abs().stripTrailingZeros().toPlainString());
        int whole = digits.indexOf(".") < 0 ? digits.length() : digits.indexOf(".");
        for (int at = whole - 3; whole > 4 && at > 0; at -= 3) {
            digits.insert(at, GROUP_SEPARATOR);
        }
        return (value.signum() < 0 ? "−" : "") + digits;
    }

    public static String exact(long value) {
        return exact(BigDecimal.valueOf(value));
    }

    /** A finite mean, to three digits or to the nearest whole number, whichever is finer. */
    public static String rounded(double value) {
        int places = value < 10 ? 2 : value < 100 ? 1 : 0;
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
        return places == 0 ? exact(rounded) : rounded.toPlainString();
    }

    public static String count(long count, String noun) {
        return exact(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String powerOfTen(int exponent) {
        StringBuilder power = new StringBuilder("10");
        Integer.toString(exponent).chars().forEach(digit -> power.append(SUPERSCRIPTS.charAt(digit - '0')));
        return power.toString();
    }
}
