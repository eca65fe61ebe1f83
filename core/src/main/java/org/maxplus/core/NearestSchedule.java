package org.maxplus.core;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.linear.FieldMatrix;
import org.maxplus.core.internal.solver.ToleranceSearch;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Parallel;
import org.maxplus.core.internal.storage.Units;

/**
 * How close A ⊗ x = B ⊗ y comes to a solution: the least tolerance t, in units of the data's last decimal place, at
 * which finite start times finish every pair of products within t of each other, and such start times. The earliest
 * machine starts at 0, and a free machine is +∞. Immutable.
 */
public final class NearestSchedule {
    private final MaxPlus tolerance;
    private final MaxPlusVector x;
    private final MaxPlusVector y;
    private final MaxPlusVector gaps;

    private NearestSchedule(MatrixPair pair, ToleranceSearch.Result found, int decimals) {
        long shift =
                Math.max(Units.largestFinite(Units.negated(found.x())), Units.largestFinite(Units.negated(found.y())));
        tolerance = MaxPlus.ofUnits(found.tolerance(), decimals);
        x = new MaxPlusVector(Units.shifted(found.x(), shift), decimals);
        y = new MaxPlusVector(Units.shifted(found.y(), shift), decimals);
        gaps = pair.a().operate(x).ebeDivide(pair.b().operate(y));
    }

    /**
     * Finds the least tolerance and a schedule that keeps it.
     *
     * @param a the m × n times of the first line, with ε where a machine has no part in a product
     * @param b the m × k times of the second line
     * @return empty if a row is all ε in A or in B: that product is never complete, so no tolerance is enough
     * @throws MathIllegalArgumentException if the sizes do not fit, or a matrix holds +∞
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws NullArgumentException if an argument is null
     */
    public static Optional<NearestSchedule> find(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        return find(a, b, Monitor.NONE);
    }

    /**
     * Finds the least tolerance and a schedule that keeps it.
     *
     * @param a the m × n times of the first line, with ε where a machine has no part in a product
     * @param b the m × k times of the second line
     * @param monitor hears the progress, and may cancel
     * @return empty if a row is all ε in A or in B: that product is never complete, so no tolerance is enough
     * @throws MathIllegalArgumentException if the sizes do not fit, or a matrix holds +∞
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public static Optional<NearestSchedule> find(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, Monitor monitor) {
        return find(a, b, 0, monitor);
    }

    /**
     * Finds the least tolerance on a finer grid than the data's: on whole numbers, a tolerance of 0.5 is otherwise
     * rounded up to 1.
     *
     * @param a the m × n times of the first line, with ε where a machine has no part in a product
     * @param b the m × k times of the second line
     * @param leastDecimals the decimal places of the answer, unless the data have more
     * @param monitor hears the progress, and may cancel
     * @return empty if a row is all ε in A or in B: that product is never complete, so no tolerance is enough
     * @throws MathIllegalArgumentException if the sizes do not fit, a matrix holds +∞, or the places are not 0 to 15
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public static Optional<NearestSchedule> find(
            FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, int leastDecimals, Monitor monitor) {
        MatrixPair pair = MatrixPair.of(a, b);
        Errors.checkDecimals(leastDecimals);
        int decimals = pair.decimalsNeeded(leastDecimals);
        return ToleranceSearch.run(
                        pair.a().grid(decimals),
                        pair.b().grid(decimals),
                        Parallel.ALL_CORES,
                        Checkpoints.of(monitor, "looking for the nearest schedule"))
                .map(found -> new NearestSchedule(pair, found, decimals));
    }

    /**
     * The longest that one half of a product waits for the other.
     *
     * @return t, which is 0 if the system has a finite solution
     */
    public MaxPlus tolerance() {
        return tolerance;
    }

    /**
     * The start times of A's machines.
     *
     * @return a copy of x
     */
    public MaxPlusVector x() {
        return x.copy();
    }

    /**
     * The start times of B's machines.
     *
     * @return a copy of y
     */
    public MaxPlusVector y() {
        return y.copy();
    }

    /**
     * How much later each product is complete on line A.
     *
     * @return A ⊗ x − B ⊗ y, from −t to t
     */
    public MaxPlusVector gaps() {
        return gaps.copy();
    }

    @Override
    public String toString() {
        return "within " + tolerance + ": x = " + x + ", y = " + y;
    }
}
