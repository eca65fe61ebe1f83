package org.maxplus.core;

import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldMatrix;

/**
 * The maximum cycle mean λ of a square matrix, which is its greatest eigenvalue, with a cycle that attains it and an
 * eigenvector. Entry a_ij is the weight of the arc from i to j, and ε is no arc. Computed exactly, by Howard's policy
 * iteration. Immutable.
 *
 * @see CycleTimes
 */
public final class CycleMean {
    private final CycleTimes times;

    private CycleMean(CycleTimes times) {
        this.times = times;
    }

    /**
     * Finds the maximum cycle mean.
     *
     * @param a a square matrix, which may hold ε but not +∞
     * @return empty if the matrix has no cycle, where λ is ε
     * @throws org.hipparchus.exception.MathIllegalArgumentException if it is not square or holds +∞
     * @throws ArithmeticException if the entries cannot all be counted in units of the finest one
     */
    public static Optional<CycleMean> of(FieldMatrix<MaxPlus> a) {
        return of(a, Monitor.NONE);
    }

    static Optional<CycleMean> of(FieldMatrix<MaxPlus> a, Monitor monitor) {
        CycleTimes times = CycleTimes.of(TimedGraph.of(a), monitor);
        return times.mean().map(any -> new CycleMean(times));
    }

    /**
     * λ, the greatest mean weight of a cycle.
     *
     * @return its exact value
     */
    public BigFraction mean() {
        return times.mean().orElseThrow();
    }

    /**
     * A cycle with mean λ.
     *
     * @return its nodes, from 0, in the order of its arcs and beginning with the lowest
     */
    public int[] cycle() {
        return times.nodesOfCriticalCycle();
    }

    /**
     * A vector v with A ⊗ v = λ ⊗ v.
     *
     * @return its entries; one is empty, for ε, where the node leads to no cycle of mean λ
     */
    public List<Optional<BigFraction>> eigenvector() {
        return List.copyOf(times.eigenvector(times.eigenvalues().size() - 1, Monitor.NONE));
    }

    /**
     * The result as text.
     *
     * @return the mean and the cycle
     */
    @Override
    public String toString() {
        return times.toString();
    }
}
