package org.maxplus.core;

import java.util.Arrays;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalArgumentException;

/** Thrown for a {@link KleeneStar} that diverges, with the cycle that makes it so. */
public final class PositiveCycleException extends MathIllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The nodes of the cycle. */
    private final int[] cycle;

    PositiveCycleException(CycleMean heaviest) {
        super(
                LocalizedCoreFormats.SIMPLE_MESSAGE,
                "the Kleene star diverges: the cycle through nodes " + Arrays.toString(heaviest.cycle())
                        + " has the positive mean weight " + heaviest.mean());
        cycle = heaviest.cycle();
    }

    /**
     * A cycle of positive weight.
     *
     * @return its nodes, from 0, in the order of its arcs
     */
    public int[] cycle() {
        return cycle.clone();
    }
}
