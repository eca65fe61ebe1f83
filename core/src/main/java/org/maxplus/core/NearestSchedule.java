package org.maxplus.core;

import java.util.Optional;
import org.hipparchus.linear.FieldMatrix;
import org.maxplus.core.internal.solver.ToleranceSearch;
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

    /** Empty if a row is all ε in A or in B: that product is never complete, so no tolerance is enough. */
    public static Optional<NearestSchedule> find(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        return find(a, b, Monitor.NONE);
    }

    public static Optional<NearestSchedule> find(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, Monitor monitor) {
        MatrixPair pair = MatrixPair.of(a, b);
        int decimals = pair.decimalsNeeded(0);
        return ToleranceSearch.run(
                        pair.a().grid(decimals),
                        pair.b().grid(decimals),
                        Parallel.ALL_CORES,
                        (trial, most) -> Checkpoints.pass(monitor, "looking for the nearest schedule", trial, most))
                .map(found -> new NearestSchedule(pair, found, decimals));
    }

    /** t, which is 0 if the system has a finite solution. */
    public MaxPlus tolerance() {
        return tolerance;
    }

    public MaxPlusVector x() {
        return x.copy();
    }

    public MaxPlusVector y() {
        return y.copy();
    }

    /** A ⊗ x − B ⊗ y: how much later each product is complete on line A, from −t to t. */
    public MaxPlusVector gaps() {
        return gaps.copy();
    }
}
