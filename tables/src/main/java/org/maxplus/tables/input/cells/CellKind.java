package org.maxplus.tables.input.cells;

/** What a cell holds. */
public enum CellKind {
    BLANK,
    /** A mark for a missing value, such as NA or a dash. */
    MISSING,
    NUMBER,
    /** A spelled-out ε. */
    EPSILON,
    /** A length of time with its unit. */
    DURATION,
    /** Hours and minutes, which are a length of time or a time of day. */
    CLOCK,
    DATE,
    TOO_LARGE,
    PLUS_INFINITY,
    NAN,
    /** A spreadsheet's error. */
    ERROR,
    TEXT;

    /** Whether the cell stands where a number belongs, though it may not be a valid one. */
    public boolean isValue() {
        return this != BLANK && !isText();
    }

    /** Whether the cell can be a name. */
    public boolean isText() {
        return this == TEXT || this == DATE;
    }

    public boolean isTime() {
        return this == DURATION || this == CLOCK;
    }

    public boolean isAbsent() {
        return this == BLANK || this == MISSING;
    }
}
