package org.maxplus.cli.write;

import java.math.BigDecimal;

/** The text of a result's cell. */
final class Cells {
    private Cells() {}

    /** Numbers are written out in full, never with an exponent. */
    static String text(Object cell) {
        if (cell instanceof Double mean) {
            return BigDecimal.valueOf(mean).toPlainString();
        }
        return cell instanceof BigDecimal time ? time.toPlainString() : cell.toString();
    }
}
