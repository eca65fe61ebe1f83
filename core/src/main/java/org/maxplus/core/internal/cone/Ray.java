package org.maxplus.core.internal.cone;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Units;

/**
 * A vector up to a constant: its finite entries by ascending column, of which the largest is 0. With m rows an extreme
 * ray has at most m + 1 of them, however many columns there are.
 */
public final class Ray implements Comparable<Ray> {
    /** ε, for values that are only compared: sums here pass the range in which {@link Units#EPSILON} is least. */
    static final long NONE = Long.MIN_VALUE;

    final int[] columns;
    final long[] values;

    private Ray(int[] columns, long[] values) {
        this.columns = columns;
        this.values = values;
    }

    static Ray unit(int column) {
        return new Ray(new int[] {column}, new long[1]);
    }

    /** This ⊕ (shift ⊗ other), whose range is not checked. */
    Ray plus(long shift, Ray other) {
        int[] merged = new int[size() + other.size()];
        long[] sums = new long[merged.length];
        long largest = Math.max(0, shift);
        int count = 0;
        for (int p = 0, q = 0; p < size() || q < other.size(); count++) {
            int column = Math.min(columnAt(p), other.columnAt(q));
            long own = columnAt(p) == column ? values[p++] : NONE;
            long theirs = other.columnAt(q) == column ? other.values[q++] + shift : NONE;
            merged[count] = column;
            sums[count] = Math.max(own, theirs) - largest;
        }
        return new Ray(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
    }

    int size() {
        return columns.length;
    }

    private int columnAt(int place) {
        return place < columns.length ? columns[place] : Integer.MAX_VALUE;
    }

    long at(int column) {
        int place = Arrays.binarySearch(columns, column);
        return place < 0 ? NONE : values[place];
    }

    public boolean isFiniteAt(int column) {
        return at(column) != NONE;
    }

    void checkRange() {
        for (long value : values) {
            Units.checked(value);
        }
    }

    /** The same ray with 0 at a column where it is finite. */
    public Ray withZeroAt(int column) {
        return new Ray(columns, Units.shifted(values, -at(column)));
    }

    /** The first entries, with ε written out. */
    public long[] toUnits(int length) {
        long[] units = Units.filled(length, Units.EPSILON);
        for (int p = 0; columnAt(p) < length; p++) {
            units[columns[p]] = values[p];
        }
        return units;
    }

    /** By the first entry that differs, with ε least. */
    @Override
    public int compareTo(Ray other) {
        for (int p = 0; p < size() || p < other.size(); p++) {
            if (columnAt(p) != other.columnAt(p)) {
                return Integer.compare(other.columnAt(p), columnAt(p));
            } else if (values[p] != other.values[p]) {
                return Long.compare(values[p], other.values[p]);
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ray ray && Arrays.equals(values, ray.values) && Arrays.equals(columns, ray.columns);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (int p = 0; p < size(); p++) {
            hash = ((hash + columns[p]) * 0x9E3779B97F4A7C15L + values[p]) * 0x9E3779B97F4A7C15L;
        }
        return Long.hashCode(hash);
    }
}
