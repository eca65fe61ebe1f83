package org.maxplus.core;

import java.util.Arrays;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalArgumentException;

/** Thrown for a {@link TimedGraph} with a cycle whose transit times are all 0: each of its nodes waits for itself. */
public final class DeadlockException extends MathIllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The nodes of the cycle. */
    private final int[] cycle;

    DeadlockException(int[] cycle) {
        super(
                LocalizedCoreFormats.SIMPLE_MESSAGE,
                "deadlock: the cycle through nodes " + Arrays.toString(cycle) + " has the transit time 0");
        this.cycle = cycle;
    }

    /**
     * A cycle without a token.
     *
     * @return its nodes, from 0, in the order of its arcs and beginning with the lowest
     */
    public int[] cycle() {
        return cycle.clone();
    }
}
