package org.maxplus.core.internal.storage;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Exact numbers as 64-bit counts of the last decimal place.
 *
 * <p>The infinities are ordinary large values, spaced so that a kernel may add any two numbers and subtract two such
 * sums without wrapping, and can tell afterwards whether ε took part.
 */
public final class Units {
    /** The largest finite magnitude. */
    public static final long LIMIT = 1_000_000_000_000_000_000L;

    public static final long EPSILON = -3_500_000_000_000_000_000L;
    public static final long TOP = -EPSILON;
    public static final int MAX_DECIMALS = 15;

    /** Every sum of two finite numbers lies above this, and every sum of ε and a finite number below. */
    public static final long BELOW_FINITE_SUMS = -2 * LIMIT - 1;

    private Units() {}

    public static boolean isFinite(long units) {
        return units != EPSILON && units != TOP;
    }

    /** Whether all the values are finite and in range. Much quicker than asking of each. */
    public static boolean allFinite(long[] values) {
        return Kernels.allWithin(values, LIMIT);
    }

    public static long checked(long units) {
        if (units > LIMIT || units < -LIMIT) {
            throw overflow();
        }
        return units;
    }

    public static ArithmeticException overflow() {
        return new ArithmeticException(
                "a value passes 10^18 units of the last decimal place and cannot be held exactly");
    }

    /** Turns a kernel's raw sum, in which +∞ took no part, back into a number. */
    public static long settle(long sum) {
        return sum <= BELOW_FINITE_SUMS ? EPSILON : checked(sum);
    }

    /** The same, for a sum of +∞ and a finite number too. */
    static long settleWithTop(long sum) {
        return sum >= -BELOW_FINITE_SUMS ? TOP : settle(sum);
    }

    /** a ⊗ b as a raw sum, whose range is not checked. */
    static long rawTimes(long a, long b) {
        return a == EPSILON || b == EPSILON ? EPSILON : Math.min(a + b, TOP);
    }

    /** a ⊗ b, with ε ⊗ +∞ = ε. */
    public static long times(long a, long b) {
        if (a == EPSILON || b == EPSILON) {
            return EPSILON;
        }
        return a == TOP || b == TOP ? TOP : checked(a + b);
    }

    public static long powerOfTen(int exponent) {
        long power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= 10;
        }
        return power;
    }

    /** Scales in place. Going to fewer decimals is only for values that {@link #decimalsNeeded} allows. */
    public static void rescale(long[] values, int from, int to) {
        long factor = powerOfTen(Math.abs(to - from));
        long largest = LIMIT / factor;
        for (int i = 0; i < values.length && to != from; i++) {
            if (!isFinite(values[i])) {
                continue;
            }
            if (to > from && Math.abs(values[i]) > largest) {
                throw overflow();
            }
            values[i] = to > from ? values[i] * factor : values[i] / factor;
        }
    }

    /** The fewest decimal places that hold a value now counted in the given places. */
    public static int decimalsNeeded(long units, int decimals) {
        int needed = isFinite(units) ? decimals : 0;
        for (long rest = units; needed > 0 && rest % 10 == 0; rest /= 10) {
            needed--;
        }
        return needed;
    }

    public static int decimalsNeeded(long[] values, int decimals) {
        int needed = 0;
        for (int i = 0; i < values.length && needed < decimals; i++) {
            needed = Math.max(needed, decimalsNeeded(values[i], decimals));
        }
        return needed;
    }

    public static long of(BigDecimal value, int decimals) {
        BigDecimal units = value.scaleByPowerOfTen(decimals);
        if (units.abs().compareTo(BigDecimal.valueOf(LIMIT)) > 0) {
            throw overflow();
        }
        return units.longValueExact();
    }

    public static long[] filled(int length, long value) {
        long[] values = new long[length];
        Arrays.fill(values, value);
        return values;
    }

    public static long[] negated(long[] values) {
        long[] result = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            result[i] = -values[i];
        }
        return result;
    }

    public static int countFinite(long[] values) {
        int count = 0;
        for (long value : values) {
            count += isFinite(value) ? 1 : 0;
        }
        return count;
    }

    /** The largest finite value, or ε. */
    public static long largestFinite(long[] values) {
        long largest = EPSILON;
        for (long value : values) {
            if (value > largest && value != TOP) {
                largest = value;
            }
        }
        return largest;
    }

    /** Where a[j] ⊗ b[j] is largest, ascending; nowhere unless that sum is finite. */
    public static int[] placesOfLargestSum(long[] a, long[] b) {
        int[] places = new int[1];
        int count = 0;
        long largest = EPSILON;
        for (int j = 0; j < a.length; j++) {
            // The raw sum rules out nearly every place, and is much quicker.
            long sum = a[j] + b[j] < largest ? EPSILON : times(a[j], b[j]);
            if (sum >= largest && sum != EPSILON) {
                count = sum > largest ? 0 : count;
                largest = sum;
                places = count < places.length ? places : Arrays.copyOf(places, 2 * count);
                places[count++] = j;
            }
        }
        return Arrays.copyOf(places, isFinite(largest) ? count : 0);
    }

    /** A copy with a constant added to every finite value. */
    public static long[] shifted(long[] values, long shift) {
        long[] result = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            result[i] = times(values[i], shift);
        }
        return result;
    }
}
