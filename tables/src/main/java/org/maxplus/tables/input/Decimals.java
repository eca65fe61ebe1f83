package org.maxplus.tables.input;

import java.math.BigDecimal;

/**
 * A decimal number packed in one long: up to 17 digits in the low 58 bits, and above them the number of decimal places.
 * An integer packs to itself, so a table of integers needs no second pass.
 */
final class Decimals {
    /** The largest magnitude of an entry, in units of its last decimal place. */
    static final long MAX_UNITS = 1_000_000_000_000_000L;

    /** The most digits and the most places kept: at least one more than any result has, so rounding happens once. */
    static final int KEPT = 17;

    private static final int SCALE_SHIFT = 58;
    private static final long[] POWERS = new long[KEPT + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    private Decimals() {}

    static long powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    static long pack(long digits, int scale) {
        return digits + ((long) scale << SCALE_SHIFT);
    }

    static int scale(long packed) {
        return (int) ((packed + (1L << (SCALE_SHIFT - 1))) >> SCALE_SHIFT);
    }

    static long digits(long packed) {
        return packed << (Long.SIZE - SCALE_SHIFT) >> (Long.SIZE - SCALE_SHIFT);
    }

    /** Whether {@link #toUnits} stays within {@link #MAX_UNITS}. */
    static boolean fits(long packed, int places) {
        int shift = places - scale(packed);
        return shift >= 0
                ? Math.abs(digits(packed)) <= MAX_UNITS / POWERS[shift]
                : Math.abs(toUnits(packed, places)) <= MAX_UNITS;
    }

    /** The value in units of the given place, a half rounded away from zero as spreadsheets do. */
    static long toUnits(long packed, int places) {
        long digits = digits(packed);
        int shift = places - scale(packed);
        if (shift >= 0) {
            return digits * POWERS[shift];
        }
        long unit = POWERS[-shift];
        return (digits + Long.signum(digits) * (unit / 2)) / unit;
    }

    static BigDecimal toBigDecimal(long packed) {
        return BigDecimal.valueOf(digits(packed), scale(packed));
    }
}
