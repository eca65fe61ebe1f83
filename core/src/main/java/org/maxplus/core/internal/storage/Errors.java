package org.maxplus.core.internal.storage;

import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.util.MathUtils;

/** Hipparchus' exceptions with our messages. */
public final class Errors {
    private Errors() {}

    public static MathIllegalArgumentException illegal(String message) {
        return new MathIllegalArgumentException(LocalizedCoreFormats.SIMPLE_MESSAGE, message);
    }

    public static MathRuntimeException undefined(String message) {
        return new MathRuntimeException(LocalizedCoreFormats.SIMPLE_MESSAGE, message);
    }

    public static MathRuntimeException noSubtraction(String operation) {
        return undefined("max-plus algebra has no " + operation + ", because max cannot be undone;"
                + " to solve for an unknown, use residuation (MaxPlusMatrix.residuate)");
    }

    public static MathRuntimeException cannotSubtract(Object operand) {
        notNull(operand);
        return noSubtraction("subtraction");
    }

    public static <T> T notNull(T argument) {
        MathUtils.checkNotNull(argument);
        return argument;
    }

    public static <T> T[] noNulls(T[] arguments) {
        for (T argument : notNull(arguments)) {
            notNull(argument);
        }
        return arguments;
    }

    public static void checkShape(int rows, int columns) {
        if (rows < 1 || columns < 1) {
            throw illegal("a matrix needs at least one row and one column, not " + rows + " × " + columns);
        }
    }

    static boolean passesHeap(long megabytes) {
        return megabytes > 0 && megabytes > Runtime.getRuntime().maxMemory() >> 20;
    }

    /** Its cause lets a caller tell it from a fault in the data. */
    static MathIllegalArgumentException noRoom(String what, long megabytes) {
        String message = what + " needs " + megabytes + " MB, more than the Java heap has";
        MathIllegalArgumentException refusal = illegal(message);
        refusal.initCause(new OutOfMemoryError(message));
        return refusal;
    }

    public static void checkDecimals(int decimals) {
        if (decimals < 0 || decimals > Units.MAX_DECIMALS) {
            throw illegal("the number of decimal places must be from 0 to " + Units.MAX_DECIMALS + ", not " + decimals);
        }
    }

    public static void checkSame(String what, int expected, int actual) {
        if (expected != actual) {
            throw illegal(what + " must be " + expected + ", not " + actual);
        }
    }
}
