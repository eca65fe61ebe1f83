package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * A max-plus vector on primitive storage. Any {@link FieldVector} of {@link MaxPlus} is accepted as an operand. Like
 * Hipparchus' own vectors it is mutable, and safe to share between threads only while nothing changes it.
 *
 * <p>All entries are counted in units of the finest decimal place among them, and none may pass 10¹⁸ such units.
 */
public final class MaxPlusVector implements FieldVector<MaxPlus>, Serializable {
    private static final long serialVersionUID = 1L;

    /** One row. */
    private transient ScaledGrid entries;

    MaxPlusVector(long[] units, int decimals) {
        this(new ScaledGrid(Grid.ofRow(units), decimals));
    }

    MaxPlusVector(ScaledGrid entries) {
        this.entries = entries;
    }

    static Conversions shapeOf(int length) {
        return new Conversions(1, length, true);
    }

    /**
     * Integers, with {@link Long#MIN_VALUE} for ε.
     *
     * @param values the entries, which are copied
     * @return the vector
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusVector of(long... values) {
        return ofUnits(values, 0);
    }

    /**
     * Each double is read as by {@link MaxPlus#of(double)}.
     *
     * @param values the entries, with −∞ for ε
     * @return the vector
     * @throws org.hipparchus.exception.MathIllegalArgumentException if a value is NaN or has too many digits to be
     *     meant exactly
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusVector of(double... values) {
        return new MaxPlusVector(shapeOf(notNull(values).length).fromReal((i, j) -> values[j]));
    }

    /**
     * A vector of the given numbers.
     *
     * @param values the entries
     * @return the vector
     * @throws ArithmeticException if they cannot all be counted in units of the finest one
     */
    public static MaxPlusVector of(MaxPlus... values) {
        return new MaxPlusVector(shapeOf(notNull(values).length).fromField((i, j) -> values[j]));
    }

    /**
     * Each double is read as by {@link MaxPlus#of(double)}.
     *
     * @param vector the entries, with −∞ for ε
     * @return the vector
     * @throws org.hipparchus.exception.MathIllegalArgumentException if a value is NaN or has too many digits to be
     *     meant exactly
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusVector of(RealVector vector) {
        return of(notNull(vector).toArray());
    }

    /**
     * A copy of any vector over {@link MaxPlus}.
     *
     * @param vector the entries
     * @return the copy
     * @throws ArithmeticException if they cannot all be counted in units of the finest one
     */
    public static MaxPlusVector of(FieldVector<MaxPlus> vector) {
        return vector instanceof MaxPlusVector own
                ? own.copy()
                : of(notNull(vector).toArray());
    }

    /**
     * Decimals as whole units: 125 with 2 decimals is 1.25. {@link Long#MIN_VALUE} is ε.
     *
     * @param units the entries, which are copied
     * @param decimals from 0 to 15
     * @return the vector
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the decimal places are out of range
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusVector ofUnits(long[] units, int decimals) {
        return new MaxPlusVector(shapeOf(notNull(units).length).fromUnits(new long[][] {units}, decimals));
    }

    /** The vector itself if it is one of ours, to be read only. */
    static MaxPlusVector view(FieldVector<MaxPlus> vector) {
        return vector instanceof MaxPlusVector own ? own : of(vector);
    }

    /** Some entries of any vector, in time proportional to their number. */
    static MaxPlusVector select(FieldVector<MaxPlus> vector, int[] indices) {
        if (!(vector instanceof MaxPlusVector own)) {
            return of(Arrays.stream(indices).mapToObj(vector::getEntry).toArray(MaxPlus[]::new));
        }
        long[] all = own.entries.grid().onlyRow();
        long[] selected = new long[indices.length];
        Arrays.setAll(selected, k -> all[indices[k]]);
        return new MaxPlusVector(selected, own.entries.decimals());
    }

    int[] placesOfLargestSum(MaxPlusVector other) {
        int places = Math.max(decimalsNeeded(), other.decimalsNeeded());
        return Units.placesOfLargestSum(units(places), other.units(places));
    }

    /** The fewest decimal places that hold every entry. */
    int decimalsNeeded() {
        return entries.decimalsNeeded(0);
    }

    /** The entries in units of the given place, to be read only. */
    long[] units(int places) {
        return entries.grid(places).onlyRow();
    }

    private MaxPlusVector combine(FieldVector<MaxPlus> vector, LongBinaryOperator operation) {
        MaxPlusVector other = view(vector);
        MathUtils.checkDimension(other.getDimension(), getDimension());
        return new MaxPlusVector(entries.combine(other.entries, operation));
    }

    private MaxPlusVector constant(MaxPlus value) {
        int places = notNull(value).decimals();
        return new MaxPlusVector(Units.filled(getDimension(), value.units(places)), places);
    }

    private MaxPlusVector become(MaxPlusVector result) {
        entries = result.entries;
        return this;
    }

    /**
     * u ⊕′ v, the entrywise minimum.
     *
     * @param v the other vector
     * @return the dual sum
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public MaxPlusVector dualAdd(FieldVector<MaxPlus> v) {
        return combine(v, Math::min);
    }

    /**
     * Every entry negated, with ε and +∞ swapped.
     *
     * @return the conjugate
     */
    public MaxPlusVector conjugate() {
        return new MaxPlusVector(entries.negate());
    }

    /**
     * Whether u ≤ v in every entry.
     *
     * @param v the other vector
     * @return true if no u_i is above v_i
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if the entries cannot all be counted in units of the finest one
     */
    public boolean isLessOrEqual(FieldVector<MaxPlus> v) {
        return dualAdd(v).equals(this);
    }

    /**
     * Whether no entry is ε or +∞.
     *
     * @return true if every entry is an ordinary number
     */
    public boolean isFinite() {
        return entries.grid().isFinite();
    }

    /**
     * The nearest doubles.
     *
     * @return a new real vector, with −∞ for ε
     */
    public RealVector toRealVector() {
        return new ArrayRealVector(
                Arrays.stream(toArray()).mapToDouble(MaxPlus::getReal).toArray(), false);
    }

    /**
     * The semiring of the entries.
     *
     * @return the one {@link MaxPlusField}
     */
    @Override
    public MaxPlusField getField() {
        return MaxPlusField.getInstance();
    }

    /**
     * A copy.
     *
     * @return an equal vector that changes independently
     */
    @Override
    public MaxPlusVector copy() {
        return new MaxPlusVector(entries.copy());
    }

    /**
     * u ⊕ v, the entrywise maximum.
     *
     * @param v the other vector
     * @return the sum
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector add(FieldVector<MaxPlus> v) {
        return combine(v, Math::max);
    }

    /**
     * Always throws: ⊕ has no inverse.
     *
     * @param v any vector
     * @return never
     * @throws org.hipparchus.exception.MathRuntimeException always
     */
    @Override
    public MaxPlusVector subtract(FieldVector<MaxPlus> v) {
        throw Errors.cannotSubtract(v);
    }

    /**
     * max(u_i, d) for every entry.
     *
     * @param d a number
     * @return a new vector
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector mapAdd(MaxPlus d) {
        return add(constant(d));
    }

    /**
     * Sets every entry to max(u_i, d).
     *
     * @param d a number
     * @return this vector
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector mapAddToSelf(MaxPlus d) {
        return become(mapAdd(d));
    }

    /**
     * Always throws: ⊕ has no inverse.
     *
     * @param d any number
     * @return never
     * @throws org.hipparchus.exception.MathRuntimeException always
     */
    @Override
    public MaxPlusVector mapSubtract(MaxPlus d) {
        throw Errors.cannotSubtract(d);
    }

    /**
     * Always throws: ⊕ has no inverse.
     *
     * @param d any number
     * @return never
     * @throws org.hipparchus.exception.MathRuntimeException always
     */
    @Override
    public MaxPlusVector mapSubtractToSelf(MaxPlus d) {
        throw Errors.cannotSubtract(d);
    }

    /**
     * u_i + d for every entry.
     *
     * @param d a number
     * @return a new vector
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector mapMultiply(MaxPlus d) {
        return ebeMultiply(constant(d));
    }

    /**
     * Sets every entry to u_i + d.
     *
     * @param d a number
     * @return this vector
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector mapMultiplyToSelf(MaxPlus d) {
        return become(mapMultiply(d));
    }

    /**
     * u_i − d for every entry.
     *
     * @param d a finite number
     * @return a new vector
     * @throws org.hipparchus.exception.MathRuntimeException if d is ε or +∞
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector mapDivide(MaxPlus d) {
        return mapMultiply(notNull(d).reciprocal());
    }

    /**
     * Sets every entry to u_i − d.
     *
     * @param d a finite number
     * @return this vector
     * @throws org.hipparchus.exception.MathRuntimeException if d is ε or +∞
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector mapDivideToSelf(MaxPlus d) {
        return become(mapDivide(d));
    }

    /**
     * −u_i for every entry.
     *
     * @return a new vector
     * @throws org.hipparchus.exception.MathRuntimeException if an entry is ε or +∞
     */
    @Override
    public MaxPlusVector mapInv() {
        return of(Arrays.stream(toArray()).map(MaxPlus::reciprocal).toArray(MaxPlus[]::new));
    }

    /**
     * Sets every entry to −u_i.
     *
     * @return this vector
     * @throws org.hipparchus.exception.MathRuntimeException if an entry is ε or +∞
     */
    @Override
    public MaxPlusVector mapInvToSelf() {
        return become(mapInv());
    }

    /**
     * u_i + v_i for every entry, with ε ⊗ +∞ = ε.
     *
     * @param v the other vector
     * @return a new vector
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector ebeMultiply(FieldVector<MaxPlus> v) {
        return combine(v, Units::times);
    }

    /**
     * u_i − v_i for every entry.
     *
     * @param v a finite vector
     * @return a new vector
     * @throws org.hipparchus.exception.MathRuntimeException if an entry of v is ε or +∞
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector ebeDivide(FieldVector<MaxPlus> v) {
        return ebeMultiply(view(v).mapInv());
    }

    /**
     * max_i (u_i + v_i).
     *
     * @param v the other vector
     * @return the product; ε if the vectors are empty
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlus dotProduct(FieldVector<MaxPlus> v) {
        return Arrays.stream(ebeMultiply(v).toArray()).reduce(MaxPlus.EPSILON, MaxPlus::add);
    }

    /**
     * Always throws: the orthogonal projection has no meaning in a semiring.
     *
     * @param v any vector
     * @return never
     * @throws org.hipparchus.exception.MathRuntimeException always
     */
    @Override
    public MaxPlusVector projection(FieldVector<MaxPlus> v) {
        notNull(v);
        throw Errors.undefined("max-plus algebra has no orthogonal projection; the greatest multiple of v below u"
                + " comes from residuation (MaxPlusMatrix.residuate)");
    }

    /**
     * u ⊗ vᵀ, with entries u_i + v_j. It is computed as a dense matrix.
     *
     * @param v the other vector
     * @return the matrix
     * @throws org.hipparchus.exception.MathIllegalArgumentException if a vector is empty or the matrix cannot fit the
     *     heap
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusMatrix outerProduct(FieldVector<MaxPlus> v) {
        MaxPlusVector other = view(v);
        int places = Math.max(decimalsNeeded(), other.decimalsNeeded());
        long[] left = units(places);
        long[] right = other.units(places);
        return new MaxPlusMatrix(
                Grid.build(
                        left.length, right.length, (i, row) -> Arrays.setAll(row, j -> Units.times(left[i], right[j]))),
                places);
    }

    /**
     * An entry.
     *
     * @param index from 0
     * @return its value
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     */
    @Override
    public MaxPlus getEntry(int index) {
        MathUtils.checkRangeInclusive(index, 0, entries.columns - 1L);
        return entries.get(0, index);
    }

    /**
     * Sets an entry, in constant amortised time. If it throws, the vector is unchanged.
     *
     * @param index from 0
     * @param value the new value
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     * @throws ArithmeticException if the entries could no longer all be counted in units of the finest one
     */
    @Override
    public void setEntry(int index, MaxPlus value) {
        checkRange(index, 1);
        entries.set(0, index, notNull(value));
    }

    private void checkRange(int index, int length) {
        MathUtils.checkRangeInclusive(index, 0, entries.columns);
        MathUtils.checkRangeInclusive(length, 0, (long) entries.columns - index);
    }

    /**
     * The number of entries.
     *
     * @return at least 0
     */
    @Override
    public int getDimension() {
        return entries.columns;
    }

    /**
     * This vector followed by another.
     *
     * @param v the entries to follow
     * @return a new vector
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector append(FieldVector<MaxPlus> v) {
        MaxPlusVector tail = view(v);
        int places = Math.max(decimalsNeeded(), tail.decimalsNeeded());
        return new MaxPlusVector(
                LongStream.concat(Arrays.stream(units(places)), Arrays.stream(tail.units(places)))
                        .toArray(),
                places);
    }

    /**
     * This vector followed by a number.
     *
     * @param d the last entry
     * @return a new vector
     * @throws ArithmeticException if a value cannot be held exactly
     */
    @Override
    public MaxPlusVector append(MaxPlus d) {
        return append(of(d));
    }

    /**
     * Some consecutive entries.
     *
     * @param index the first, from 0
     * @param n how many
     * @return a copy of them
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     */
    @Override
    public MaxPlusVector getSubVector(int index, int n) {
        checkRange(index, n);
        return of(IntStream.range(index, index + n).mapToObj(this::getEntry).toArray(MaxPlus[]::new));
    }

    /**
     * Sets consecutive entries, in constant amortised time for each. If it throws, the vector is unchanged.
     *
     * @param index the first, from 0
     * @param v the new values
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an index is out of range
     * @throws ArithmeticException if the entries could no longer all be counted in units of the finest one
     */
    @Override
    public void setSubVector(int index, FieldVector<MaxPlus> v) {
        MaxPlusVector part = of(v);
        MaxPlusVector before = getSubVector(index, part.getDimension());
        try {
            overwrite(index, part);
        } catch (ArithmeticException e) {
            overwrite(index, before);
            throw e;
        }
    }

    /** Clears the range first, so that a new entry has to fit only beside those that stay. */
    private void overwrite(int index, MaxPlusVector part) {
        IntStream.range(0, part.getDimension()).forEach(k -> setEntry(index + k, MaxPlus.UNIT));
        IntStream.range(0, part.getDimension()).forEach(k -> setEntry(index + k, part.getEntry(k)));
    }

    /**
     * Sets every entry.
     *
     * @param value the new value
     */
    @Override
    public void set(MaxPlus value) {
        become(constant(value));
    }

    /**
     * The entries.
     *
     * @return a new array
     */
    @Override
    public MaxPlus[] toArray() {
        MaxPlus[] values = new MaxPlus[entries.columns];
        Arrays.setAll(values, this::getEntry);
        return values;
    }

    /**
     * Equal to any {@link FieldVector} with the same entries, as Hipparchus' {@link ArrayFieldVector} is.
     *
     * @param other any object, or null
     * @return whether it is a vector with the same entries
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldVector<?> vector && Arrays.equals(toArray(), vector.toArray());
    }

    /**
     * A hash of the entries.
     *
     * @return the same as for an equal {@link ArrayFieldVector}
     */
    @Override
    public int hashCode() {
        return new ArrayFieldVector<>(getField(), toArray(), false).hashCode();
    }

    /**
     * The vector as text.
     *
     * @return the entries in brackets, such as {@code [1.5, ε]}
     */
    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }

    /**
     * Writes the values, and nothing of their storage.
     *
     * @return the serial form
     */
    private Object writeReplace() {
        return SerialForm.of(entries, entries.columns);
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
