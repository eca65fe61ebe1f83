package org.maxplus.tables.input;

/** A table as read, each number with its own decimal places, until {@link Precision#align} takes its cells. */
public final class RawTable extends Table {
    private long[][] cells;

    RawTable(Facts facts, Landmarks landmarks, long[][] cells) {
        super(facts, landmarks);
        this.cells = cells;
    }

    long[][] takeCells() {
        if (cells.length == 0) {
            throw new IllegalStateException(name() + " has been aligned already");
        }
        long[][] taken = cells;
        cells = new long[0][];
        return taken;
    }
}
