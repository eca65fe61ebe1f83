package org.maxplus.tables.input.clues;

/** A column that limits a plan, and so is no machine. */
public enum Limit {
    DUE,
    TOLERANCE,
    MIN_GAP,
    MAX_GAP,
    EARLIEST,
    LATEST;

    public boolean isOfProduct() {
        return this != EARLIEST && this != LATEST;
    }
}
