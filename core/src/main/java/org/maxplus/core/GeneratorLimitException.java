package org.maxplus.core;

import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;

/** Thrown when {@link DoubleDescription} needs more generators than its limit allows. */
public final class GeneratorLimitException extends MathIllegalStateException {
    private static final long serialVersionUID = 1L;

    /** The rows that were finished. */
    private final int rowsDone;

    GeneratorLimitException(int limit, int rowsDone, int rows) {
        super(
                LocalizedCoreFormats.SIMPLE_MESSAGE,
                "more than " + limit + " generators are needed, with " + rowsDone + " of " + rows
                        + " rows done; withMaxGenerators raises the limit");
        this.rowsDone = rowsDone;
    }

    /**
     * How far the work had come.
     *
     * @return how many of the system's rows were finished
     */
    public int rowsDone() {
        return rowsDone;
    }
}
