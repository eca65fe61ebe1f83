package org.maxplus.core;

/** How a system came out. */
public enum Status {
    /** Finite start times exist. */
    SOLVED,

    /** No finite start times exist, but some products can be synchronised with the machines at ε left off. */
    PARTIAL,

    /** Nothing can be synchronised. */
    NO_SOLUTION,

    /** The run reached the iteration limit that the caller set. */
    UNDECIDED
}
