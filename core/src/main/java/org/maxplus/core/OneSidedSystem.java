package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.maxplus.core.internal.storage.Errors;

/**
 * The system A ⊗ x = b, solved by residuation. Its principal solution A* ⊗′ b holds the latest start times that meet
 * the deadlines b, and solves the system if anything does. For A ⊗ X = B, solve each column of B. Immutable.
 */
public final class OneSidedSystem {
    private final MaxPlusVector x;
    private final MaxPlusVector completion;
    private final MaxPlusVector slack;
    private final int[] unmetRows;
    private final boolean unique;

    private OneSidedSystem(MaxPlusMatrix a, MaxPlusVector b) {
        x = a.residuate(b);
        completion = a.operate(x);
        MaxPlus[] slacks = new MaxPlus[b.getDimension()];
        for (int i = 0; i < slacks.length; i++) {
            boolean met = b.getEntry(i).equals(completion.getEntry(i));
            slacks[i] = met
                    ? MaxPlus.UNIT
                    : b.getEntry(i).multiply(completion.getEntry(i).conjugate());
        }
        slack = MaxPlusVector.of(slacks);
        unmetRows = IntStream.range(0, slacks.length)
                .filter(i -> !slacks[i].equals(MaxPlus.UNIT))
                .toArray();
        unique = unmetRows.length == 0 && isEveryMachineNeeded(a, x);
    }

    /**
     * Solves A ⊗ x = b, or comes as near as it can from below.
     *
     * @param a A, which may hold ε but not +∞
     * @param b an entry for each row; an ε forces to ε every machine that the row uses
     * @return the result
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the sizes do not fit or A holds +∞
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static OneSidedSystem solve(FieldMatrix<MaxPlus> a, FieldVector<MaxPlus> b) {
        Errors.checkSame(
                "the length of b", notNull(a).getRowDimension(), notNull(b).getDimension());
        return new OneSidedSystem(MaxPlusMatrix.viewWithoutInfinity(a, "A"), MaxPlusVector.view(b));
    }

    /** A machine could start earlier, and give another solution, unless it alone decides some row or is already ε. */
    private static boolean isEveryMachineNeeded(MaxPlusMatrix a, MaxPlusVector x) {
        boolean[] needed = new boolean[x.getDimension()];
        for (int i = 0; i < a.getRowDimension(); i++) {
            int[] deciding = a.decidingColumns(i, x);
            if (deciding.length == 1) {
                needed[deciding[0]] = true;
            }
        }
        return IntStream.range(0, needed.length)
                .allMatch(j -> needed[j] || x.getEntry(j).isZero());
    }

    /**
     * Whether A ⊗ x = b holds.
     *
     * @return false if no x solves the system
     */
    public boolean isSolved() {
        return unmetRows.length == 0;
    }

    /**
     * Whether A ⊗ x = b holds for this x and for no other.
     *
     * @return true if the system has exactly one solution
     */
    public boolean isUnique() {
        return unique;
    }

    /**
     * The greatest x with A ⊗ x ≤ b.
     *
     * @return a copy of it, with +∞ for a free machine
     */
    public MaxPlusVector x() {
        return x.copy();
    }

    /**
     * A ⊗ x: when each product is complete.
     *
     * @return a copy of it
     */
    public MaxPlusVector completion() {
        return completion.copy();
    }

    /**
     * b − A ⊗ x: how early each product is complete.
     *
     * @return a copy of it, with +∞ where nothing works on a product
     */
    public MaxPlusVector slack() {
        return slack.copy();
    }

    /**
     * The rows where A ⊗ x falls short of b.
     *
     * @return their indices, from 0 and ascending
     */
    public int[] unmetRows() {
        return unmetRows.clone();
    }

    /**
     * The result as text.
     *
     * @return whether the system is solved, and x
     */
    @Override
    public String toString() {
        String verdict =
                unique ? "solved uniquely" : isSolved() ? "solved" : "unmet rows " + Arrays.toString(unmetRows);
        return verdict + ": x = " + x;
    }
}
