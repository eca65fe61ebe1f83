package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldMatrix;
import org.maxplus.core.internal.graph.PolicyIteration;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Units;

/**
 * The maximum cycle mean λ of a square matrix, which is its greatest eigenvalue, with a cycle that attains it and an
 * eigenvector. Entry a_ij is the weight of the arc from i to j, and ε is no arc. Computed exactly, by Howard's policy
 * iteration. Immutable.
 */
public final class CycleMean {
    private final PolicyIteration.Result result;
    private final long unitsInOne;

    private CycleMean(PolicyIteration.Result result, int decimals) {
        this.result = result;
        unitsInOne = Units.powerOfTen(decimals);
    }

    /**
     * Finds the maximum cycle mean.
     *
     * @param a a square matrix, which may hold ε but not +∞
     * @return empty if the matrix has no cycle, where λ is ε
     * @throws org.hipparchus.exception.MathIllegalArgumentException if it is not square or holds +∞
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static Optional<CycleMean> of(FieldMatrix<MaxPlus> a) {
        Errors.checkSame(
                "the number of columns of a square matrix", notNull(a).getRowDimension(), a.getColumnDimension());
        MaxPlusMatrix own = MaxPlusMatrix.viewWithoutInfinity(a, "A");
        return PolicyIteration.run(own.grid(own.decimals()), () -> {})
                .map(result -> new CycleMean(result, own.decimals()));
    }

    /**
     * λ, the greatest mean weight of a cycle.
     *
     * @return its exact value
     */
    public BigFraction mean() {
        return result.mean().divide(unitsInOne);
    }

    /**
     * A cycle with mean λ.
     *
     * @return its nodes, from 0, in the order of its arcs and beginning with the lowest
     */
    public int[] cycle() {
        return result.cycle().clone();
    }

    /**
     * A vector v with A ⊗ v = λ ⊗ v.
     *
     * @return its entries; one is empty, for ε, where the node leads to no cycle of mean λ
     */
    public List<Optional<BigFraction>> eigenvector() {
        return IntStream.range(0, result.wholes().length).mapToObj(this::entry).toList();
    }

    private Optional<BigFraction> entry(int i) {
        if (result.wholes()[i] == Units.EPSILON) {
            return Optional.empty();
        }
        BigFraction part = new BigFraction(result.parts()[i], result.mean().getDenominatorAsLong());
        return Optional.of(part.add(result.wholes()[i]).divide(unitsInOne));
    }

    /**
     * The result as text.
     *
     * @return the mean and the cycle
     */
    @Override
    public String toString() {
        return "mean " + mean() + " on the cycle " + Arrays.toString(result.cycle());
    }
}
