package org.maxplus.core;

import java.util.Arrays;
import org.maxplus.core.internal.solver.Alternation.Outcome;
import org.maxplus.core.internal.storage.Units;

/**
 * The answer to a two-sided system. Immutable: each vector is handed out as a copy.
 *
 * <p>In x and y, ε is a machine that must stay off and +∞ a free one, whose column is all ε. With
 * {@link Status#NO_SOLUTION} and {@link Status#UNDECIDED}, x, y and the completions are all ε.
 */
public final class Solution {
    private final Status status;
    private final Outcome outcome;
    private final long[] start;
    private final boolean startedFromB;
    private final int decimals;

    Solution(Status status, Outcome outcome, long[] start, boolean startedFromB, int decimals) {
        this.status = status;
        this.outcome = outcome;
        this.start = start;
        this.startedFromB = startedFromB;
        this.decimals = decimals;
    }

    /**
     * How the system came out.
     *
     * @return the status
     */
    public Status status() {
        return status;
    }

    /**
     * The start times of A's machines.
     *
     * @return x
     */
    public MaxPlusVector x() {
        return vector(startedFromB ? outcome.y() : outcome.x());
    }

    /**
     * The start times of B's machines.
     *
     * @return y
     */
    public MaxPlusVector y() {
        return vector(startedFromB ? outcome.x() : outcome.y());
    }

    /**
     * When each product is complete.
     *
     * @return A ⊗ x, which is B ⊗ y
     */
    public MaxPlusVector completion() {
        return vector(outcome.completions());
    }

    /**
     * The length of the run.
     *
     * @return the iterations that were run
     */
    public long iterations() {
        return outcome.iterations();
    }

    /**
     * Whether {@link #iterations} is the plain method's count.
     *
     * @return true unless a shortcut was taken
     */
    public boolean isPlainCount() {
        return !outcome.leapt();
    }

    /**
     * Where the run began.
     *
     * @return x(0), or y(0) if {@link #startedFromB}
     */
    public MaxPlusVector start() {
        return vector(start);
    }

    /**
     * Whether the two sides changed roles.
     *
     * @return true if the start needs a finite matrix and only B is one
     */
    public boolean startedFromB() {
        return startedFromB;
    }

    /** The answer to A ⊗ x ⊕ c = B ⊗ x ⊕ d, when this one solves [A c] ⊗ x′ = [B d] ⊗ x′. */
    Solution withLastVariableAtZero() {
        int n = start.length - 1;
        long last = outcome.x()[n];
        long shift = last == Units.EPSILON ? Units.EPSILON : -last;
        long[] x = Units.shifted(Arrays.copyOf(outcome.x(), n), shift);
        return new Solution(
                status == Status.PARTIAL && last == Units.EPSILON ? Status.NO_SOLUTION : status,
                outcome.with(x, Units.shifted(outcome.completions(), shift)),
                Arrays.copyOf(start, n),
                false,
                decimals);
    }

    private MaxPlusVector vector(long[] units) {
        return new MaxPlusVector(units.clone(), decimals);
    }

    @Override
    public String toString() {
        return status + " after " + iterations() + " iterations: x = " + x() + ", y = " + y();
    }
}
