package org.maxplus.core;

import java.util.Arrays;
import org.maxplus.core.internal.solver.PlanSearch;
import org.maxplus.core.internal.storage.Units;

/** Start times that keep every hard limit, and are the best in the order that {@link Planner} gives. Immutable. */
public final class Plan implements PlanResult {
    private final PlanSearch.Found found;
    private final int decimals;

    Plan(PlanSearch.Found found, int decimals) {
        this.found = found;
        this.decimals = decimals;
    }

    /**
     * The start times of A's machines.
     *
     * @return x, with +∞ for a free machine, which no product uses
     */
    public MaxPlusVector x() {
        return vector(found.x());
    }

    /**
     * The start times of B's machines.
     *
     * @return y, with +∞ for a free machine
     */
    public MaxPlusVector y() {
        return vector(found.y());
    }

    /**
     * When each product is complete on line A.
     *
     * @return A ⊗ x, with ε for a product that A does not make
     */
    public MaxPlusVector completionA() {
        return vector(found.ax());
    }

    /**
     * When each product is complete on line B.
     *
     * @return B ⊗ y, with ε for a product that B does not make
     */
    public MaxPlusVector completionB() {
        return vector(found.by());
    }

    /**
     * How much later each product is complete on line A. Its magnitude is the product's wait.
     *
     * @return A ⊗ x − B ⊗ y, with ε for a product that not both lines make
     */
    public MaxPlusVector gaps() {
        long[] gaps = new long[found.ax().length];
        Arrays.setAll(
                gaps, i -> found.by()[i] == Units.EPSILON ? Units.EPSILON : Units.times(found.ax()[i], -found.by()[i]));
        return vector(gaps);
    }

    /**
     * The longest wait of a product that has no window.
     *
     * @return that wait, or 0 if there is no such product
     */
    public MaxPlus tolerance() {
        return MaxPlus.ofUnits(found.tolerance(), decimals);
    }

    /**
     * The most that a product is done after its due date.
     *
     * @return that time, or 0 if none is late
     */
    public MaxPlus lateness() {
        return MaxPlus.ofUnits(found.lateness(), decimals);
    }

    /**
     * When the last product is done.
     *
     * @return that time, or ε if neither line makes anything
     */
    public MaxPlus finish() {
        return MaxPlus.ofUnits(found.finish(), decimals);
    }

    private MaxPlusVector vector(long[] units) {
        return new MaxPlusVector(units.clone(), decimals);
    }

    @Override
    public String toString() {
        return "tolerance " + tolerance() + ", lateness " + lateness() + ", finish " + finish() + ": x = " + x()
                + ", y = " + y();
    }
}
