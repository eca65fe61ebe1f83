package org.maxplus.tables.input;

/** What a cell that is empty, {@code ?} or {@code NA} stands for. A spelled-out ε is never missing. */
public enum MissingCells {
    EPSILON,
    ERROR
}
