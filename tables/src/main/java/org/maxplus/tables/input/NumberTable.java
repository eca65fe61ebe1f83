package org.maxplus.tables.input;

import java.util.Optional;

/** A table of whole units of the decimal place that {@link Precision#align} chose, at most 10¹⁵ in magnitude. */
public final class NumberTable extends Table {
    public static final long EPSILON = Long.MIN_VALUE;

    private static final long[] TAKEN = {};

    private final long[][] cells;

    NumberTable(RawTable source, long[][] cells) {
        super(source.facts, source.landmarks);
        this.cells = cells;
    }

    public long get(int row, int column) {
        return row(row)[column];
    }

    /** Hands a row over and forgets it, so that a matrix can be built without two copies of the table. */
    public long[] takeRow(int row) {
        long[] taken = row(row);
        cells[row] = TAKEN;
        return taken;
    }

    /** The place of the first ε, row by row. */
    public Optional<String> firstEpsilon() {
        Landmarks.Cell cell = landmarks.firstEpsilon();
        return cell == null ? Optional.empty() : Optional.of(place(cell));
    }

    /** The place of the number of greatest magnitude, or of the first cell where all are ε. */
    public String largestCell() {
        return place(landmarks.largest());
    }

    private long[] row(int row) {
        if (cells[row] == TAKEN) {
            throw new IllegalStateException("Row " + row + " of " + name() + " has been taken");
        }
        return cells[row];
    }
}
