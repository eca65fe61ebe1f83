package org.maxplus.core;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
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
public final class MaxPlusVector implements FieldVector<MaxPlus> {
    private long[] units;
    private int decimals;

    MaxPlusVector(long[] units, int decimals) {
        this.units = units;
        this.decimals = decimals;
    }

    /** Integers, with {@link Long#MIN_VALUE} for ε. */
    public static MaxPlusVector of(long... values) {
        return ofUnits(values, 0);
    }

    /** Each double is read as by {@link MaxPlus#of(double)}. */
    public static MaxPlusVector of(double... values) {
        return Conversions.fromReal(values);
    }

    public static MaxPlusVector of(MaxPlus... values) {
        return Conversions.fromField(values);
    }

    public static MaxPlusVector of(RealVector vector) {
        return of(vector.toArray());
    }

    /** A copy. */
    public static MaxPlusVector of(FieldVector<MaxPlus> vector) {
        return vector instanceof MaxPlusVector own ? own.copy() : of(vector.toArray());
    }

    /** Decimals as whole units: 125 with 2 decimals is 1.25. {@link Long#MIN_VALUE} is ε. */
    public static MaxPlusVector ofUnits(long[] units, int decimals) {
        return Conversions.fromUnits(units, decimals);
    }

    /** The vector itself if it is one of ours, to be read only. */
    static MaxPlusVector view(FieldVector<MaxPlus> vector) {
        return vector instanceof MaxPlusVector own ? own : of(vector);
    }

    /** The fewest decimal places that hold every entry. */
    int decimalsNeeded() {
        return Units.decimalsNeeded(units, decimals);
    }

    /** The entries in units of the given place, to be read only. */
    long[] units(int places) {
        if (places == decimals) {
            return units;
        }
        long[] scaled = units.clone();
        Units.rescale(scaled, decimals, places);
        return scaled;
    }

    private MaxPlusVector combine(FieldVector<MaxPlus> vector, LongBinaryOperator operation) {
        MaxPlusVector other = view(vector);
        MathUtils.checkDimension(other.units.length, units.length);
        int places = Math.max(decimalsNeeded(), other.decimalsNeeded());
        long[] result = units(places).clone();
        long[] right = other.units(places);
        Arrays.setAll(result, i -> operation.applyAsLong(result[i], right[i]));
        return new MaxPlusVector(result, places);
    }

    private MaxPlusVector constant(MaxPlus value) {
        return new MaxPlusVector(Units.filled(units.length, value.units(value.decimals())), value.decimals());
    }

    private MaxPlusVector become(MaxPlusVector result) {
        units = result.units;
        decimals = result.decimals;
        return this;
    }

    /** u ⊕′ v, the entrywise minimum. */
    public MaxPlusVector dualAdd(FieldVector<MaxPlus> v) {
        return combine(v, Math::min);
    }

    /** Every entry negated, with ε and +∞ swapped. */
    public MaxPlusVector conjugate() {
        return new MaxPlusVector(Units.negated(units), decimals);
    }

    /** Whether u ≤ v in every entry. */
    public boolean isLessOrEqual(FieldVector<MaxPlus> v) {
        return dualAdd(v).equals(this);
    }

    public boolean isFinite() {
        return Units.countFinite(units) == units.length;
    }

    /** The nearest doubles. */
    public RealVector toRealVector() {
        return new ArrayRealVector(
                Arrays.stream(toArray()).mapToDouble(MaxPlus::getReal).toArray(), false);
    }

    @Override
    public MaxPlusField getField() {
        return MaxPlusField.getInstance();
    }

    @Override
    public MaxPlusVector copy() {
        return new MaxPlusVector(units.clone(), decimals);
    }

    /** u ⊕ v, the entrywise maximum. */
    @Override
    public MaxPlusVector add(FieldVector<MaxPlus> v) {
        return combine(v, Math::max);
    }

    @Override
    public MaxPlusVector subtract(FieldVector<MaxPlus> v) {
        throw Errors.noSubtraction("subtraction");
    }

    @Override
    public MaxPlusVector mapAdd(MaxPlus d) {
        return add(constant(d));
    }

    @Override
    public MaxPlusVector mapAddToSelf(MaxPlus d) {
        return become(mapAdd(d));
    }

    @Override
    public MaxPlusVector mapSubtract(MaxPlus d) {
        throw Errors.noSubtraction("subtraction");
    }

    @Override
    public MaxPlusVector mapSubtractToSelf(MaxPlus d) {
        throw Errors.noSubtraction("subtraction");
    }

    @Override
    public MaxPlusVector mapMultiply(MaxPlus d) {
        return ebeMultiply(constant(d));
    }

    @Override
    public MaxPlusVector mapMultiplyToSelf(MaxPlus d) {
        return become(mapMultiply(d));
    }

    @Override
    public MaxPlusVector mapDivide(MaxPlus d) {
        return mapMultiply(d.reciprocal());
    }

    @Override
    public MaxPlusVector mapDivideToSelf(MaxPlus d) {
        return become(mapDivide(d));
    }

    @Override
    public MaxPlusVector mapInv() {
        return of(Arrays.stream(toArray()).map(MaxPlus::reciprocal).toArray(MaxPlus[]::new));
    }

    @Override
    public MaxPlusVector mapInvToSelf() {
        return become(mapInv());
    }

    @Override
    public MaxPlusVector ebeMultiply(FieldVector<MaxPlus> v) {
        return combine(v, Units::times);
    }

    @Override
    public MaxPlusVector ebeDivide(FieldVector<MaxPlus> v) {
        return ebeMultiply(view(v).mapInv());
    }

    /** max_i (u_i + v_i). */
    @Override
    public MaxPlus dotProduct(FieldVector<MaxPlus> v) {
        MaxPlusVector sums = ebeMultiply(v);
        return MaxPlus.ofUnits(Arrays.stream(sums.units).max().orElse(Units.EPSILON), sums.decimals);
    }

    /** Always throws: the orthogonal projection has no meaning in a semiring. */
    @Override
    public MaxPlusVector projection(FieldVector<MaxPlus> v) {
        throw Errors.undefined("max-plus algebra has no orthogonal projection; the greatest multiple of v below u"
                + " comes from residuation (MaxPlusMatrix.residuate)");
    }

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

    @Override
    public MaxPlus getEntry(int index) {
        checkIndex(index);
        return MaxPlus.ofUnits(units[index], decimals);
    }

    @Override
    public void setEntry(int index, MaxPlus value) {
        setSubVector(index, of(value));
    }

    private void checkIndex(int index) {
        MathUtils.checkRangeInclusive(index, 0, units.length - 1L);
    }

    private void checkRange(int index, int length) {
        MathUtils.checkRangeInclusive(index, 0, units.length);
        MathUtils.checkRangeInclusive(length, 0, (long) units.length - index);
    }

    @Override
    public int getDimension() {
        return units.length;
    }

    @Override
    public MaxPlusVector append(FieldVector<MaxPlus> v) {
        MaxPlusVector joined = new MaxPlusVector(Arrays.copyOf(units, units.length + v.getDimension()), decimals);
        joined.setSubVector(units.length, v);
        return joined;
    }

    @Override
    public MaxPlusVector append(MaxPlus d) {
        return append(of(d));
    }

    @Override
    public MaxPlusVector getSubVector(int index, int n) {
        checkRange(index, n);
        return new MaxPlusVector(Arrays.copyOfRange(units, index, index + n), decimals);
    }

    @Override
    public void setSubVector(int index, FieldVector<MaxPlus> v) {
        MaxPlusVector part = view(v);
        checkRange(index, part.units.length);
        int places = Math.max(decimalsNeeded(), part.decimalsNeeded());
        long[] inserted = part.units(places);
        become(new MaxPlusVector(units(places), places));
        System.arraycopy(inserted, 0, units, index, inserted.length);
    }

    @Override
    public void set(MaxPlus value) {
        become(constant(value));
    }

    @Override
    public MaxPlus[] toArray() {
        MaxPlus[] values = new MaxPlus[units.length];
        Arrays.setAll(values, this::getEntry);
        return values;
    }

    /** Equal to any {@link FieldVector} with the same entries, as Hipparchus' {@link ArrayFieldVector} is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldVector<?> vector && Arrays.equals(toArray(), vector.toArray());
    }

    @Override
    public int hashCode() {
        return new ArrayFieldVector<>(getField(), toArray(), false).hashCode();
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
