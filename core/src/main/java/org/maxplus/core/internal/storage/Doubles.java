package org.maxplus.core.internal.storage;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads a double as the decimal that its author wrote: 0.1 is one tenth. */
public final class Doubles {
    /** Up to here, scaling and rounding a double finds its digits. */
    private static final double SURE_DIGITS = 2e15;

    private Doubles() {}

    /** The places of the shortest decimal that stands for the value, or −1 if no short one does. */
    public static int decimals(double value) {
        if (value == Math.rint(value)) {
            return 0;
        }
        double scale = 10;
        for (int places = 1; places <= Units.MAX_DECIMALS && Math.abs(value) * scale <= SURE_DIGITS; places++) {
            if (Math.rint(value * scale) / scale == value) {
                return places;
            }
            scale *= 10;
        }
        return -1;
    }

    /** The value in units of the given place, rounded half to even if it has more. Not for NaN. */
    public static long units(double value, int decimals) {
        if (Double.isInfinite(value)) {
            return value < 0 ? Units.EPSILON : Units.TOP;
        }
        double scale = (double) Units.powerOfTen(decimals);
        double scaled = Math.rint(value * scale);
        if (Math.abs(scaled) <= SURE_DIGITS && scaled / scale == value) {
            return (long) scaled;
        }
        BigDecimal written = value == Math.rint(value) ? new BigDecimal(value) : BigDecimal.valueOf(value);
        return Units.of(written.setScale(decimals, RoundingMode.HALF_EVEN), decimals);
    }

    public static String whyInexact(double value) {
        return Double.isNaN(value)
                ? "NaN is not a max-plus number"
                : value + " has too many digits to be meant exactly: round it, or give the number of decimal places";
    }
}
