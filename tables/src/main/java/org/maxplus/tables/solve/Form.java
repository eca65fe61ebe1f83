package org.maxplus.tables.solve;

/** The forms of a two-sided system. Those with shared variables may also have the constants c and d. */
public enum Form {
    /** A ⊗ x = B ⊗ y. */
    TWO_LINES,
    /** A ⊗ x = B ⊗ x. */
    SAME_VARIABLES,
    /** A ⊗ x ≤ B ⊗ x. */
    INEQUALITY
}
