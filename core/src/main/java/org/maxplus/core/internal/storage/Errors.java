package org.maxplus.core.internal.storage;

import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.MathRuntimeException;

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
