package org.maxplus.core;

import org.hipparchus.Field;

/**
 * The max-plus semiring as a Hipparchus {@link Field}: its zero is ε = −∞ and its one is 0.
 *
 * <p>It has no subtraction, so Hipparchus' decompositions do not apply. They throw at their first subtraction, but
 * {@code FieldLUDecomposition} picks an ε in the first column as its pivot before that, and then calls the matrix
 * singular without an error. Solve with {@link OneSidedSystem} instead.
 */
public final class MaxPlusField implements Field<MaxPlus> {
    private static final MaxPlusField INSTANCE = new MaxPlusField();

    private MaxPlusField() {}

    public static MaxPlusField getInstance() {
        return INSTANCE;
    }

    @Override
    public MaxPlus getZero() {
        return MaxPlus.EPSILON;
    }

    @Override
    public MaxPlus getOne() {
        return MaxPlus.UNIT;
    }

    @Override
    public Class<MaxPlus> getRuntimeClass() {
        return MaxPlus.class;
    }
}
