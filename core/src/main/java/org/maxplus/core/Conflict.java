package org.maxplus.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.linear.FieldMatrix;
import org.maxplus.core.internal.solver.Checkpoint;
import org.maxplus.core.internal.solver.ConflictSearch;
import org.maxplus.core.internal.storage.Parallel;

/**
 * Why A ⊗ x = B ⊗ y has no finite solution: a set of rows that cannot be synchronised together, though they can once
 * any one of them is left out. A system may have other such sets, and smaller ones.
 */
public final class Conflict {
    private final int[] rows;

    private Conflict(int[] rows) {
        this.rows = rows;
    }

    /**
     * Finds a conflict.
     *
     * @param a the m × n times of the first line, with ε where a machine has no part in a product
     * @param b the m × k times of the second line
     * @return empty if the system has a finite solution
     * @throws MathIllegalArgumentException if the sizes do not fit, or a matrix holds +∞
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws NullArgumentException if an argument is null
     */
    public static Optional<Conflict> find(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        return find(a, b, Monitor.NONE);
    }

    /**
     * Finds a conflict.
     *
     * @param a the m × n times of the first line, with ε where a machine has no part in a product
     * @param b the m × k times of the second line
     * @param monitor hears the progress, and may cancel
     * @return empty if the system has a finite solution
     * @throws MathIllegalArgumentException if the sizes do not fit, or a matrix holds +∞
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public static Optional<Conflict> find(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, Monitor monitor) {
        MatrixPair pair = MatrixPair.of(a, b);
        int decimals = pair.decimalsNeeded(0);
        Checkpoint checkpoint = Checkpoints.of(monitor, "looking for the conflict");
        BitSet rows = ConflictSearch.amongRows(
                pair.a().grid(decimals), pair.b().grid(decimals), Parallel.ALL_CORES, checkpoint);
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Conflict(rows.stream().toArray()));
    }

    /**
     * The products that conflict.
     *
     * @return the rows, from 0 and ascending
     */
    public int[] rows() {
        return rows.clone();
    }

    @Override
    public String toString() {
        return "conflict of rows " + Arrays.toString(rows);
    }
}
