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

    /**
     * The iteration's number. Iteration 0 holds the start; the other line's machines and the gap are then still +∞.
     *
     * @return r, from 0
     */
    public long iteration() {
        return iteration;
    }

    /**
     * The start times of A's machines.
     *
     * @return x(r)
     */
    public MaxPlusVector x() {
        return x;
    }

    /**
     * The start times of B's machines.
     *
     * @return y(r)
     */
    public MaxPlusVector y() {
        return y;
    }

    /**
     * How far the lines are apart.
     *
     * @return the largest difference between A ⊗ x(r) and B ⊗ y(r), over the rows where both are finite; ε if none
     */
    public MaxPlus gap() {
        return gap;
    }

    @Override
    public String toString() {
        return "iteration " + iteration + ": x = " + x + ", y = " + y + ", gap " + gap;
    }
}
