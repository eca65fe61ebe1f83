package org.maxplus.tables.input.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A decimal number packed in one long: up to 17 digits in the low 58 bits, and above them the number of decimal places.
 * An integer packs to itself, so a table of integers needs no second pass.
 */
public final class Decimals {
    /** The largest magnitude of an entry, in units of its last decimal place. */
    public static final long MAX_UNITS = 1_000_000_000_000_000L;

    /** The most digits and the most places kept: at least one more than any result has, so rounding happens once. */
    public static final int KEPT = 17;

    /** In place of a number that is out of range, or that a cell does not hold. */
    public static final long NONE = Long.MAX_VALUE;

    private static final int SCALE_SHIFT = 58;
    private static final long[] POWERS = new long[KEPT + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    private Decimals() {}

    public static long powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    public static long pack(long digits, int scale) {
        return digits + ((long) scale << SCALE_SHIFT);
    }

    public static int scale(long packed) {
        return (int) ((packed + (1L << (SCALE_SHIFT - 1))) >> SCALE_SHIFT);
    }

    public static long digits(long packed) {
        return packed << (Long.SIZE - SCALE_SHIFT) >> (Long.SIZE - SCALE_SHIFT);
    }

    /** Whether {@link #toUnits} stays within {@link #MAX_UNITS}. */
    public static boolean fits(long packed, int places) {
        int shift = places - scale(packed);
        return shift >= 0
                ? Math.abs(digits(packed)) <= MAX_UNITS / POWERS[shift]
                : Math.abs(toUnits(packed, places)) <= MAX_UNITS;
    }

    /** The value in units of the given place, a half rounded away from zero as spreadsheets do. */
    public static long toUnits(long packed, int places) {
        long digits = digits(packed);
        int shift = places - scale(packed);
        if (shift >= 0) {
            return digits * POWERS[shift];
        }
        long unit = POWERS[-shift];
        return (digits + Long.signum(digits) * (unit / 2)) / unit;
    }

    /** The number without zeros at the end of its decimals. */
    public static long shortest(long packed) {
        long digits = digits(packed);
        int scale = scale(packed);
        for (; scale > 0 && digits % 10 == 0; scale--) {
            digits /= 10;
        }
        return pack(digits, scale);
    }

    /** The product, or {@link #NONE} if it is out of range. */
    public static long times(long packed, int factor) {
        return Math.abs(digits(packed)) <= MAX_UNITS / factor
                ? shortest(pack(digits(packed) * factor, scale(packed)))
                : of(toBigDecimal(packed).multiply(BigDecimal.valueOf(factor)));
    }

    /** The number cut to the digits that are kept, or {@link #NONE} if it is out of range. */
    public static long of(BigDecimal value) {
        if (value.abs().compareTo(BigDecimal.valueOf(MAX_UNITS)) > 0) {
            return NONE;
        }
        BigDecimal cut = value.round(new MathContext(KEPT, RoundingMode.DOWN));
        cut = cut.setScale(Math.max(0, Math.min(cut.scale(), KEPT)), RoundingMode.DOWN);
        return shortest(pack(cut.unscaledValue().longValueExact(), cut.scale()));
    }

    public static BigDecimal toBigDecimal(long packed) {
        return BigDecimal.valueOf(digits(packed), scale(packed));
    }
}
