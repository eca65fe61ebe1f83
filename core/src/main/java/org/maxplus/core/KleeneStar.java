package org.maxplus.core;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.hipparchus.linear.FieldMatrix;
import org.maxplus.core.internal.graph.Closure;

/** I ⊕ A ⊕ A² ⊕ …, whose entries are the weights of the heaviest paths. Not the conjugate, also written A*. */
public final class KleeneStar {
    private KleeneStar() {}

    /**
     * The star of a square matrix. It is computed as a dense matrix, in O(n³).
     *
     * @param a the matrix, which may hold ε but not +∞
     * @return the star
     * @throws PositiveCycleException if a cycle has positive weight, so that the sum diverges
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the matrix is not square or holds +∞, or a dense
     *     one of its size cannot fit the heap
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public static MaxPlusMatrix of(FieldMatrix<MaxPlus> a) {
        return of(a, Monitor.NONE);
    }

    /**
     * The star of a square matrix. It is computed as a dense matrix, in O(n³). A positive cycle is found before that, also
     * in a sparse matrix whose star could not fit.
     *
     * @param a the matrix, which may hold ε but not +∞
     * @param monitor hears the progress, and may cancel
     * @return the star
     * @throws PositiveCycleException if a cycle has positive weight, so that the sum diverges
     * @throws org.hipparchus.exception.MathIllegalArgumentException if the matrix is not square or holds +∞, or a dense
     *     one of its size cannot fit the heap
     * @throws ArithmeticException if a value cannot be held exactly
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static MaxPlusMatrix of(FieldMatrix<MaxPlus> a, Monitor monitor) {
        MaxPlusMatrix own = MaxPlusMatrix.view(a);
        Optional<CycleMean> heaviest = CycleMean.of(own, monitor);
        if (heaviest.isPresent() && heaviest.get().mean().signum() > 0) {
            throw new PositiveCycleException(heaviest.get());
        }
        IntConsumer rowsDone =
                done -> Checkpoints.pass(monitor, "finding the heaviest paths", done, own.getRowDimension());
        return new MaxPlusMatrix(Closure.of(own.grid(own.decimals()), rowsDone), own.decimals());
    }
}
