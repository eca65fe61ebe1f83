package org.maxplus.tables.input.cells;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A cell with its text and all that it can mean. A time is in seconds, and a date in seconds since 1970.
 *
 * @param text as written; for an error, its cause
 * @param withPoint its value if the decimal mark is a point, as {@link Decimals} packs it, or {@link Decimals#NONE}
 * @param withComma the same for a comma
 * @param offset the zone of a date that names one
 */
public record Token(
        String text,
        CellKind kind,
        long withPoint,
        long withComma,
        @Nullable ZoneOffset offset) {
    static Token word(String text, CellKind kind) {
        return exact(text, kind, Decimals.NONE);
    }

    static Token exact(String text, CellKind kind, long value) {
        return new Token(text, kind, value, value, null);
    }

    public DecimalMark mark() {
        if (withPoint == withComma) {
            return DecimalMark.EITHER;
        }
        if (withPoint == Decimals.NONE || withComma == Decimals.NONE) {
            return withComma == Decimals.NONE ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        return text.indexOf('.') >= 0 ? DecimalMark.UNCLEAR_POINT : DecimalMark.UNCLEAR_COMMA;
    }
}
