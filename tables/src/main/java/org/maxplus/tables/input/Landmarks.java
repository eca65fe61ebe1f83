package org.maxplus.tables.input;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.cells.Decimals;

/** The few cells that messages name and that decide the precision, noted while a table is read. */
final class Landmarks {
    /** A cell and its value as {@link Decimals} packs it. */
    record Cell(int row, int column, long packed) {
        BigDecimal magnitude() {
            return Decimals.toBigDecimal(packed).abs();
        }

        boolean isBefore(Cell other) {
            return row != other.row ? row < other.row : column < other.column;
        }
    }

    /** A cell with the text that the user gave. */
    record Written(Cell cell, String text) {}

    // By scale, so that noting a cell is one comparison of longs.
    private final long[] largestDigits = new long[Decimals.KEPT + 1];
    private final @Nullable Cell[] largest = new Cell[Decimals.KEPT + 1];
    private final @Nullable Written[] firstWithPlaces = new Written[Decimals.KEPT + 1];
    private @Nullable Cell firstEpsilon;

    void noteNumber(int row, int column, long digits, int scale) {
        if (Math.abs(digits) > largestDigits[scale] || largest[scale] == null) {
            largestDigits[scale] = Math.abs(digits);
            largest[scale] = new Cell(row, column, Decimals.pack(digits, scale));
        }
    }

    /** Notes a number that has no zeros at the end of its decimals. */
    void note(int row, int column, long packed) {
        noteNumber(row, column, Decimals.digits(packed), Decimals.scale(packed));
        notePlaces(row, column, packed, Decimals.scale(packed), null);
    }

    void notePlaces(int row, int column, long packed, int places, @Nullable CharSequence text) {
        if (places > 0 && firstWithPlaces[places] == null) {
            String written = text == null ? Decimals.toBigDecimal(packed).toPlainString() : text.toString();
            firstWithPlaces[places] = new Written(new Cell(row, column, packed), written.strip());
        }
    }

    void noteEpsilon(int row, int column) {
        if (firstEpsilon == null) {
            firstEpsilon = new Cell(row, column, NumberTable.EPSILON);
        }
    }

    @Nullable
    Cell firstEpsilon() {
        return firstEpsilon;
    }

    /** The number of greatest magnitude; the first cell, as a zero, where all are ε. */
    Cell largest() {
        Cell best = null;
        for (Cell cell : largest) {
            if (cell != null && (best == null || cell.magnitude().compareTo(best.magnitude()) > 0)) {
                best = cell;
            }
        }
        return best == null ? new Cell(0, 0, 0) : best;
    }

    /** The first number whose count of decimal places is in the given range, both ends included. */
    @Nullable
    Written firstWithPlaces(int least, int most) {
        Written first = null;
        for (int places = least; places <= most; places++) {
            Written found = firstWithPlaces[places];
            if (found != null && (first == null || found.cell().isBefore(first.cell()))) {
                first = found;
            }
        }
        return first;
    }
}
