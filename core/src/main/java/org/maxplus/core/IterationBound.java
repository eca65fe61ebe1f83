package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.math.BigInteger;
import java.util.Optional;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.maxplus.core.internal.solver.Spreads;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Parallel;
import org.maxplus.core.internal.storage.Units;

/**
 * The bounds of Stojčetović (2025) on the iterations of the Alternating Method, for a finite m × n matrix A and a start
 * x. They take O(mn).
 *
 * <p>Decimal data count as integers in units δ of their last place. For n = 1 the formulas give 0, and that is what is
 * reported, though one iteration runs.
 */
public final class IterationBound {
    private final MaxPlus spread;
    private final BigInteger bound;
    private final BigInteger theoremBound;

    private IterationBound(MaxPlusMatrix a, MaxPlusVector x, int decimals) {
        Grid grid = a.grid(decimals);
        long units = Spreads.spread(grid, x.units(decimals), Parallel.ALL_CORES);
        spread = MaxPlus.ofUnits(units, decimals);
        bound = formula(grid, units);
        theoremBound = formula(grid, Units.largestFinite(Spreads.theoremStart(grid, Parallel.ALL_CORES)));
    }

    /**
     * The bounds for a start, with δ from A and x. They hold for any B that has no finer decimals.
     *
     * @param a A, which must be finite
     * @param x a finite start, with an entry for each column
     * @return the bounds
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit, or A or x is not finite
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static IterationBound of(FieldMatrix<MaxPlus> a, FieldVector<MaxPlus> x) {
        MaxPlusMatrix finite = MaxPlusMatrix.viewFinite(a, "the bound");
        MaxPlusVector start = Start.of(x).vectorFor(finite);
        return new IterationBound(finite, start, finite.decimalsNeeded(start.decimalsNeeded()));
    }

    /**
     * The bounds for the run that gave a solution of A ⊗ x = B ⊗ y, with δ from A, B and its start.
     *
     * @param a A
     * @param b B
     * @param solution what the run gave
     * @return empty if the matrix on the side of the start has ε
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit or a matrix holds +∞
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static Optional<IterationBound> of(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, Solution solution) {
        MatrixPair pair = MatrixPair.of(a, b);
        MaxPlusMatrix first = notNull(solution).startedFromB() ? pair.b() : pair.a();
        if (!first.isFinite()) {
            return Optional.empty();
        }
        MaxPlusVector start = Start.of(solution.start()).vectorFor(first);
        return Optional.of(new IterationBound(first, start, pair.decimalsNeeded(start.decimalsNeeded())));
    }

    private static BigInteger formula(Grid a, long spread) {
        return BigInteger.valueOf(a.columns() - 1L).multiply(BigInteger.valueOf(spread + 1));
    }

    /**
     * Ã = A* ⊗ A, with ã_ij = max_r (a_rj − a_ri). It takes O(mn²), and is dense.
     *
     * @param a A, which must be finite
     * @param monitor watches the work
     * @return the n × n matrix Ã
     * @throws org.hipparchus.exception.MathIllegalArgumentException if A is not finite or Ã cannot fit the heap
     * @throws ArithmeticException if a value cannot be held exactly
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static MaxPlusMatrix differenceMatrix(FieldMatrix<MaxPlus> a, Monitor monitor) {
        MaxPlusMatrix finite = MaxPlusMatrix.viewFinite(a, "Ã");
        Grid differences = Spreads.differences(
                finite.grid(finite.decimals()),
                Parallel.ALL_CORES,
                Checkpoints.forDifferences(notNull(monitor), finite));
        return new MaxPlusMatrix(differences, finite.decimals());
    }

    /**
     * The condition of Lemma 4.4: every column of Ã holds a maximum of some row. The two bounds are then equal at
     * Theorem 4.1's start.
     *
     * @param a A, which must be finite
     * @return whether the condition holds
     * @throws org.hipparchus.exception.MathIllegalArgumentException if A is not finite
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static boolean lemmaHolds(FieldMatrix<MaxPlus> a) {
        MaxPlusMatrix finite = MaxPlusMatrix.viewFinite(a, "Lemma 4.4");
        return Spreads.everyColumnHoldsARowMaximum(finite.grid(finite.decimals()), Parallel.ALL_CORES);
    }

    /**
     * T = x* ⊗ Ã ⊗ x = max_r (max_j − min_j)(a_rj + x_j).
     *
     * @return the spread of the start
     */
    public MaxPlus spread() {
        return spread;
    }

    /**
     * Equation (11): (n − 1)(1 + T/δ).
     *
     * @return the most iterations from this start
     */
    public BigInteger bound() {
        return bound;
    }

    /**
     * Equation (13): (n − 1)(1 + max ã_ij/δ), which bounds a run from Theorem 4.1's start, whatever x is.
     *
     * @return the most iterations from Theorem 4.1's start
     */
    public BigInteger theoremBound() {
        return theoremBound;
    }

    /**
     * The result as text.
     *
     * @return the spread and both bounds
     */
    @Override
    public String toString() {
        return "spread " + spread + ", bound " + bound + ", theorem's bound " + theoremBound;
    }
}
