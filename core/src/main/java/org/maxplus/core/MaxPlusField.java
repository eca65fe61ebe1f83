package org.maxplus.core;

import java.io.Serializable;
import org.hipparchus.Field;

/**
 * The max-plus semiring as a Hipparchus {@link Field}: its zero is ε = −∞ and its one is 0.
 *
 * <p>It has no subtraction, so Hipparchus' decompositions do not apply. They throw at their first subtraction, but
 * {@code FieldLUDecomposition} picks an ε in the first column as its pivot before that, and then calls the matrix
 * singular without an error. Solve with {@link OneSidedSystem} instead.
 */
public final class MaxPlusField implements Field<MaxPlus>, Serializable {
    private static final long serialVersionUID = 1L;
    private static final MaxPlusField INSTANCE = new MaxPlusField();

    private MaxPlusField() {}

    /**
     * The semiring.
     *
     * @return its only instance
     */
    public static MaxPlusField getInstance() {
        return INSTANCE;
    }

    /**
     * The number that is neutral for ⊕.
     *
     * @return {@link MaxPlus#EPSILON}
     */
    @Override
    public MaxPlus getZero() {
        return MaxPlus.EPSILON;
    }

    /**
     * The number that is neutral for ⊗.
     *
     * @return {@link MaxPlus#UNIT}
     */
    @Override
    public MaxPlus getOne() {
        return MaxPlus.UNIT;
    }

    /**
     * The class of the elements.
     *
     * @return {@code MaxPlus.class}
     */
    @Override
    public Class<MaxPlus> getRuntimeClass() {
        return MaxPlus.class;
    }

    /**
     * Keeps the field single.
     *
     * @return the one instance
     */
    private Object readResolve() {
        return INSTANCE;
    }
}
