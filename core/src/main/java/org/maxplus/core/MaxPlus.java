package org.maxplus.core;

import java.math.BigDecimal;
import org.hipparchus.FieldElement;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Doubles;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Units;

/**
 * An exact max-plus number: an integer, a decimal, ε = −∞ or +∞. Immutable.
 *
 * <p>{@link #add} is a ⊕ b = max(a, b) and {@link #multiply(MaxPlus)} is a ⊗ b = a + b. A number has at most 15
 * decimal places and 10¹⁸ units of its last place; an operation that would pass that throws an
 * {@link ArithmeticException}, and never rounds or wraps.
 */
public final class MaxPlus implements FieldElement<MaxPlus>, Comparable<MaxPlus> {
    /** ε = −∞, neutral for ⊕. */
    public static final MaxPlus EPSILON = new MaxPlus(Units.EPSILON, 0);

    /** 0, neutral for ⊗. */
    public static final MaxPlus UNIT = new MaxPlus(0, 0);

    /** +∞, neutral for ⊕′. As a start time it marks a free machine, which may start at any time. */
    public static final MaxPlus INFINITY = new MaxPlus(Units.TOP, 0);

    private final long units;
    private final int decimals;

    private MaxPlus(long units, int decimals) {
        this.units = units;
        this.decimals = decimals;
    }

    public static MaxPlus of(long value) {
        return new MaxPlus(Units.checked(value), 0);
    }

    /** The shortest decimal that the double stands for, so 0.1 is one tenth. NaN, and values like 1.0 / 3, are refused. */
    public static MaxPlus of(double value) {
        int decimals = Doubles.decimals(value);
        if (decimals < 0) {
            throw Errors.illegal(Doubles.whyInexact(value));
        }
        return ofUnits(Doubles.units(value, decimals), decimals);
    }

    public static MaxPlus of(BigDecimal value) {
        int decimals = Math.max(0, value.stripTrailingZeros().scale());
        Errors.checkDecimals(decimals);
        return new MaxPlus(Units.of(value, decimals), decimals);
    }

    static MaxPlus ofUnits(long units, int decimals) {
        if (!Units.isFinite(units)) {
            return units < 0 ? EPSILON : INFINITY;
        }
        int needed = Units.decimalsNeeded(units, decimals);
        return new MaxPlus(needed == decimals ? units : units / Units.powerOfTen(decimals - needed), needed);
    }

    int decimals() {
        return decimals;
    }

    /** Whether the value can be counted in units of a place no coarser than its own. */
    boolean fits(int places) {
        return !isFinite() || Math.abs(units) <= Units.LIMIT / Units.powerOfTen(places - decimals);
    }

    /** The value in units of a place no coarser than its own. */
    long units(int places) {
        return places == decimals || !isFinite() ? units : Units.of(toBigDecimal(), places);
    }

    /** a ⊕ b = max(a, b). */
    @Override
    public MaxPlus add(MaxPlus other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** a ⊗ b = a + b, with ε ⊗ +∞ = ε. */
    @Override
    public MaxPlus multiply(MaxPlus other) {
        if (decimals == other.decimals || !isFinite() || !other.isFinite()) {
            return ofUnits(Units.times(units, other.units), decimals);
        }
        return of(toBigDecimal().add(other.toBigDecimal()));
    }

    /** a ⊕ … ⊕ a, n times: ε for n = 0, and else a itself. */
    @Override
    public MaxPlus multiply(int n) {
        if (n < 0) {
            throw Errors.noSubtraction("negative multiple");
        }
        return n == 0 ? EPSILON : this;
    }

    /** a ⊕′ b = min(a, b). */
    public MaxPlus dualAdd(MaxPlus other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /** a ⊗′ b = a + b, with ε ⊗′ +∞ = +∞. */
    public MaxPlus dualMultiply(MaxPlus other) {
        return conjugate().multiply(other.conjugate()).conjugate();
    }

    /** a* = −a, which swaps ε and +∞. */
    public MaxPlus conjugate() {
        return ofUnits(-units, decimals);
    }

    /** a − b in ordinary arithmetic, for a finite b. */
    @Override
    public MaxPlus divide(MaxPlus other) {
        return multiply(other.reciprocal());
    }

    /** −a, for a finite a. */
    @Override
    public MaxPlus reciprocal() {
        if (!isFinite()) {
            throw Errors.undefined(this + " has no inverse under ⊗; its conjugate is " + conjugate());
        }
        return conjugate();
    }

    /** Always throws: ⊕ has no inverse. */
    @Override
    public MaxPlus subtract(MaxPlus other) {
        throw Errors.noSubtraction("subtraction");
    }

    /** Always throws: ⊕ has no inverse. For −a see {@link #conjugate}. */
    @Override
    public MaxPlus negate() {
        throw Errors.noSubtraction("negation");
    }

    @Override
    public MaxPlusField getField() {
        return MaxPlusField.getInstance();
    }

    /** Whether this is the semiring's zero, which is ε and not 0. */
    @Override
    public boolean isZero() {
        return units == Units.EPSILON;
    }

    public boolean isFinite() {
        return Units.isFinite(units);
    }

    /** The nearest double. */
    @Override
    public double getReal() {
        if (!isFinite()) {
            return units < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return decimals == 0 ? (double) units : toBigDecimal().doubleValue();
    }

    /** The exact value of a finite number. */
    public BigDecimal toBigDecimal() {
        if (!isFinite()) {
            throw Errors.undefined(this + " is not a finite number");
        }
        return BigDecimal.valueOf(units, decimals);
    }

    @Override
    public int compareTo(MaxPlus other) {
        if (decimals == other.decimals || !isFinite() || !other.isFinite()) {
            return Long.compare(units, other.units);
        }
        return toBigDecimal().compareTo(other.toBigDecimal());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaxPlus number && units == number.units && decimals == number.decimals;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(units) + decimals;
    }

    /** The plain decimal, {@code ε} or {@code +∞}. */
    @Override
    public String toString() {
        if (!isFinite()) {
            return units < 0 ? "ε" : "+∞";
        }
        return toBigDecimal().toPlainString();
    }
}
