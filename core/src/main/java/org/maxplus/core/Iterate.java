package org.maxplus.core;

/** The start times after one iteration of the Alternating Method. */
public final class Iterate {
    private final long iteration;
    private final MaxPlusVector x;
    private final MaxPlusVector y;
    private final MaxPlus gap;

    Iterate(long iteration, MaxPlusVector x, MaxPlusVector y, MaxPlus gap) {
        this.iteration = iteration;
        this.x = x;
        this.y = y;
        this.gap = gap;
    }

    /** r, from 0. Iteration 0 holds the start; the other line's machines and the gap are then still +∞. */
    public long iteration() {
        return iteration;
    }

    /** x(r). */
    public MaxPlusVector x() {
        return x;
    }

    /** y(r). */
    public MaxPlusVector y() {
        return y;
    }

    /** The largest difference between A ⊗ x(r) and B ⊗ y(r), over the rows where both are finite; ε if none. */
    public MaxPlus gap() {
        return gap;
    }
}
