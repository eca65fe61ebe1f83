package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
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
public final class MaxPlus implements FieldElement<MaxPlus>, Comparable<MaxPlus>, Serializable {
    private static final long serialVersionUID = 1L;

    /** ε = −∞, neutral for ⊕. */
    public static final MaxPlus EPSILON = new MaxPlus(Units.EPSILON, 0);

    /** 0, neutral for ⊗. */
    public static final MaxPlus UNIT = new MaxPlus(0, 0);

    /** +∞, neutral for ⊕′. As a start time it marks a free machine, which may start at any time. */
    public static final MaxPlus INFINITY = new MaxPlus(Units.TOP, 0);

    private final transient long units;
    private final transient int decimals;

    private MaxPlus(long units, int decimals) {
        this.units = units;
        this.decimals = decimals;
    }

    /**
     * An integer.
     *
     * @param value at most 10¹⁸ in magnitude
     * @return the number
     * @throws ArithmeticException if it is larger
     */
    public static MaxPlus of(long value) {
        return new MaxPlus(Units.checked(value), 0);
    }

    /**
     * The shortest decimal that the double stands for, so 0.1 is one tenth.
     *
     * @param value a decimal, or −∞ for ε, or +∞
     * @return the number
     * @throws org.hipparchus.exception.MathIllegalArgumentException for NaN, and for a value like 1.0 / 3 that has too
     *     many digits to be meant exactly
     * @throws ArithmeticException if it passes 10¹⁸
     */
    public static MaxPlus of(double value) {
        int decimals = Doubles.decimals(value);
        if (decimals < 0) {
            throw Errors.illegal(Doubles.whyInexact(value));
        }
        return ofUnits(Doubles.units(value, decimals), decimals);
    }

    /**
     * A decimal.
     *
     * @param value its exact value; trailing zeros do not count as places
     * @return the number
     * @throws org.hipparchus.exception.MathIllegalArgumentException if it has more than 15 decimal places
     * @throws ArithmeticException if it passes 10¹⁸ units of its last place
     */
    public static MaxPlus of(BigDecimal value) {
        int decimals = Math.max(0, notNull(value).stripTrailingZeros().scale());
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

    /** The most decimal places in whose units the value can be counted. */
    int mostDecimals() {
        int places = decimals;
        for (long scaled = isFinite() ? Math.abs(units) : 0;
                places < Units.MAX_DECIMALS && scaled <= Units.LIMIT / 10;
                scaled *= 10) {
            places++;
        }
        return places;
    }

    /** Whether the value can be counted in units of the given place. */
    boolean fits(int places) {
        return places == decimals || (places > decimals && places <= mostDecimals());
    }

    /** The value in units of a place no coarser than its own. */
    long units(int places) {
        return places == decimals || !isFinite() ? units : Units.of(toBigDecimal(), places);
    }

    private boolean sharesUnitWith(MaxPlus other) {
        return decimals == notNull(other).decimals || !isFinite() || !other.isFinite();
    }

    /**
     * a ⊕ b = max(a, b).
     *
     * @param other b
     * @return the greater of the two
     */
    @Override
    public MaxPlus add(MaxPlus other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /**
     * a ⊗ b = a + b, with ε ⊗ +∞ = ε.
     *
     * @param other b
     * @return the ordinary sum
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus multiply(MaxPlus other) {
        if (sharesUnitWith(other)) {
            return ofUnits(Units.times(units, other.units), decimals);
        }
        return of(toBigDecimal().add(other.toBigDecimal()));
    }

    /**
     * a ⊕ … ⊕ a, n times: ε for n = 0, and else a itself.
     *
     * @param n how many times
     * @return the multiple
     * @throws org.hipparchus.exception.MathRuntimeException if n is negative
     */
    @Override
    public MaxPlus multiply(int n) {
        if (n < 0) {
            throw Errors.noSubtraction("negative multiple");
        }
        return n == 0 ? EPSILON : this;
    }

    /**
     * a ⊕′ b = min(a, b).
     *
     * @param other b
     * @return the lesser of the two
     */
    public MaxPlus dualAdd(MaxPlus other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /**
     * a ⊗′ b = a + b, with ε ⊗′ +∞ = +∞.
     *
     * @param other b
     * @return the ordinary sum
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public MaxPlus dualMultiply(MaxPlus other) {
        return conjugate().multiply(notNull(other).conjugate()).conjugate();
    }

    /**
     * a* = −a, which swaps ε and +∞.
     *
     * @return the conjugate
     */
    public MaxPlus conjugate() {
        return ofUnits(-units, decimals);
    }

    /**
     * a − b in ordinary arithmetic, for a finite b.
     *
     * @param other b
     * @return the ordinary difference
     * @throws org.hipparchus.exception.MathRuntimeException if b is ε or +∞
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus divide(MaxPlus other) {
        return multiply(notNull(other).reciprocal());
    }

    /**
     * −a, for a finite a.
     *
     * @return the inverse under ⊗
     * @throws org.hipparchus.exception.MathRuntimeException if a is ε or +∞
     */
    @Override
    public MaxPlus reciprocal() {
        if (!isFinite()) {
            throw Errors.undefined(this + " has no inverse under ⊗; its conjugate is " + conjugate());
        }
        return conjugate();
    }

    /**
     * Always throws: ⊕ has no inverse.
     *
     * @param other any number
     * @return never
     * @throws org.hipparchus.exception.MathRuntimeException always
     */
    @Override
    public MaxPlus subtract(MaxPlus other) {
        throw Errors.cannotSubtract(other);
    }

    /**
     * Always throws: ⊕ has no inverse. For −a see {@link #conjugate}.
     *
     * @return never
     * @throws org.hipparchus.exception.MathRuntimeException always
     */
    @Override
    public MaxPlus negate() {
        throw Errors.noSubtraction("negation");
    }

    /**
     * The semiring that the number belongs to.
     *
     * @return the one {@link MaxPlusField}
     */
    @Override
    public MaxPlusField getField() {
        return MaxPlusField.getInstance();
    }

    /**
     * Whether this is the semiring's zero, which is ε and not 0.
     *
     * @return true for ε
     */
    @Override
    public boolean isZero() {
        return units == Units.EPSILON;
    }

    /**
     * Whether this is an ordinary number.
     *
     * @return false for ε and +∞
     */
    public boolean isFinite() {
        return Units.isFinite(units);
    }

    /**
     * The nearest double.
     *
     * @return the value, with −∞ for ε
     */
    @Override
    public double getReal() {
        if (!isFinite()) {
            return units < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return decimals == 0 ? (double) units : toBigDecimal().doubleValue();
    }

    /**
     * The exact value of a finite number.
     *
     * @return the value, with no more decimal places than it needs
     * @throws org.hipparchus.exception.MathRuntimeException for ε and +∞
     */
    public BigDecimal toBigDecimal() {
        if (!isFinite()) {
            throw Errors.undefined(this + " is not a finite number");
        }
        return BigDecimal.valueOf(units, decimals);
    }

    /**
     * Compares by value, with ε least and +∞ greatest.
     *
     * @param other the number to compare with
     * @return a negative number, 0 or a positive one, as this is less, equal or greater
     */
    @Override
    public int compareTo(MaxPlus other) {
        if (sharesUnitWith(other)) {
            return Long.compare(units, other.units);
        }
        return toBigDecimal().compareTo(other.toBigDecimal());
    }

    /**
     * Compares by value, so 1.50 equals 1.5.
     *
     * @param other any object, or null
     * @return whether it is the same max-plus number
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaxPlus number && units == number.units && decimals == number.decimals;
    }

    /**
     * A hash of the value.
     *
     * @return the same for equal numbers
     */
    @Override
    public int hashCode() {
        return 31 * Long.hashCode(units) + decimals;
    }

    /**
     * The number as text.
     *
     * @return the plain decimal, {@code ε} or {@code +∞}
     */
    @Override
    public String toString() {
        if (!isFinite()) {
            return units < 0 ? "ε" : "+∞";
        }
        return toBigDecimal().toPlainString();
    }

    /**
     * Writes the values, and nothing of their storage.
     *
     * @return the serial form
     */
    private Object writeReplace() {
        return SerialForm.of(this);
    }

    /**
     * Refuses a stream that goes round the serial form and its checks.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw SerialForm.refusal("it names the class itself");
    }
}
