package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.maxplus.core.internal.cone.Coefficients;
import org.maxplus.core.internal.cone.Cone;
import org.maxplus.core.internal.cone.Constraints;
import org.maxplus.core.internal.cone.Ray;
import org.maxplus.core.internal.storage.Errors;

/**
 * Finds all the solutions of a two-sided system, as its extreme generators, by the double description method of
 * Allamigeon, Gaubert and Goubault (2013).
 *
 * <p>It starts from the unit vectors and takes one row a ⊗ x ≤ b ⊗ x at a time. The generators g that keep the row
 * stay. Each h that breaks it gives way to those of the sums (a ⊗ h) ⊗ g ⊕ (b ⊗ g) ⊗ h that are extreme. The answer is
 * exact. Its size can be exponential in that of the system, so there is a limit, but a system with no solution is
 * recognised beforehand, by the {@link AlternatingMethod}.
 *
 * <p>An instance is an immutable set of options, and may be shared between threads.
 */
public final class DoubleDescription {
    /** The limit on the generators, unless {@link #withMaxGenerators} sets another. */
    public static final int DEFAULT_MAX_GENERATORS = 100_000;

    private final int maxGenerators;
    private final Monitor monitor;

    /** The default limit, and no monitor. */
    public DoubleDescription() {
        this(DEFAULT_MAX_GENERATORS, Monitor.NONE);
    }

    private DoubleDescription(int maxGenerators, Monitor monitor) {
        this.maxGenerators = maxGenerators;
        this.monitor = monitor;
    }

    /**
     * Gives up with a {@link GeneratorLimitException} at a limit. It holds after every row, and the first rows may
     * need more generators than the whole system does.
     *
     * @param maxGenerators the most generators, points included
     * @return these options with that change
     * @throws MathIllegalArgumentException if it is below 1
     */
    public DoubleDescription withMaxGenerators(int maxGenerators) {
        if (maxGenerators < 1) {
            throw Errors.illegal("the limit on the generators must be at least 1, not " + maxGenerators);
        }
        return new DoubleDescription(maxGenerators, monitor);
    }

    /**
     * Lets the work be watched.
     *
     * @param monitor hears how many rows are done, and may cancel
     * @return these options with that change
     * @throws NullArgumentException if an argument is null
     */
    public DoubleDescription withMonitor(Monitor monitor) {
        return new DoubleDescription(maxGenerators, notNull(monitor));
    }

    /**
     * Finds all solutions of A ⊗ x = B ⊗ y.
     *
     * @param a the m × n times of the first line, with ε where a machine has no part in a product
     * @param b the m × k times of the second line
     * @return their generators, each of length n + k: x and then y
     * @throws MathIllegalArgumentException if the sizes do not fit, or an entry is +∞
     * @throws GeneratorLimitException if more generators are needed than the limit allows
     * @throws ArithmeticException if two entries of a generator would be more than 10¹⁸ units of the last decimal
     *     place apart
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public SolutionSet solve(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        MatrixPair pair = MatrixPair.of(a, b);
        MaxPlusVector support = support(a.getColumnDimension() + b.getColumnDimension(), method -> {
            Solution greatest = method.solve(pair.a(), pair.b());
            return greatest.x().append(greatest.y());
        });
        return enumerate(pair, a.getColumnDimension(), true, false, support);
    }

    /**
     * Finds all solutions of A ⊗ x = B ⊗ x.
     *
     * @param a the m × n matrix of the left side
     * @param b the m × n matrix of the right side
     * @return their generators
     * @throws MathIllegalArgumentException if the sizes do not fit, or an entry is +∞
     * @throws GeneratorLimitException if more generators are needed than the limit allows
     * @throws ArithmeticException if two entries of a generator would be more than 10¹⁸ units of the last decimal
     *     place apart
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public SolutionSet solveSameVariables(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        return onSameVariables(MatrixPair.ofSameShape(a, b), true, false);
    }

    /**
     * Finds all solutions of A ⊗ x ⊕ c = B ⊗ x ⊕ d.
     *
     * @param a the m × n matrix of the left side
     * @param b the m × n matrix of the right side
     * @param c the m constants of the left side
     * @param d the m constants of the right side
     * @return their points and generators
     * @throws MathIllegalArgumentException if the sizes do not fit, or an entry is +∞
     * @throws GeneratorLimitException if more generators are needed than the limit allows
     * @throws ArithmeticException if two entries of a generator would be more than 10¹⁸ units of the last decimal
     *     place apart
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public SolutionSet solveSameVariables(
            FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, FieldVector<MaxPlus> c, FieldVector<MaxPlus> d) {
        return onSameVariables(MatrixPair.ofSameShape(a, b).withConstants(c, d), true, true);
    }

    /**
     * Finds all solutions of A ⊗ x ≤ B ⊗ x.
     *
     * @param a the m × n matrix of the left side
     * @param b the m × n matrix of the right side
     * @return their generators
     * @throws MathIllegalArgumentException if the sizes do not fit, or an entry is +∞
     * @throws GeneratorLimitException if more generators are needed than the limit allows
     * @throws ArithmeticException if two entries of a generator would be more than 10¹⁸ units of the last decimal
     *     place apart
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public SolutionSet solveInequality(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        return onSameVariables(MatrixPair.ofSameShape(a, b), false, false);
    }

    /**
     * Finds all solutions of A ⊗ x ⊕ c ≤ B ⊗ x ⊕ d.
     *
     * @param a the m × n matrix of the left side
     * @param b the m × n matrix of the right side
     * @param c the m constants of the left side
     * @param d the m constants of the right side
     * @return their points and generators
     * @throws MathIllegalArgumentException if the sizes do not fit, or an entry is +∞
     * @throws GeneratorLimitException if more generators are needed than the limit allows
     * @throws ArithmeticException if two entries of a generator would be more than 10¹⁸ units of the last decimal
     *     place apart
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public SolutionSet solveInequality(
            FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, FieldVector<MaxPlus> c, FieldVector<MaxPlus> d) {
        return onSameVariables(MatrixPair.ofSameShape(a, b).withConstants(c, d), false, true);
    }

    private SolutionSet onSameVariables(MatrixPair pair, boolean equation, boolean constants) {
        MaxPlusVector support = support(
                pair.a().getColumnDimension(),
                method -> equation
                        ? method.solveSameVariables(pair.a(), pair.b()).x()
                        : method.solveInequality(pair.a(), pair.b()).x());
        int last = support.getDimension() - 1;
        if (constants && support.getEntry(last).isZero()) {
            return new SolutionSet(List.of(), last, true, 0);
        }
        return enumerate(pair, 0, equation, constants, support);
    }

    /** A vector that is ε only where every solution is. Leaving those columns out spares rays that would not last. */
    private MaxPlusVector support(int columns, Function<AlternatingMethod, MaxPlusVector> greatestSolution) {
        try {
            return greatestSolution.apply(
                    new AlternatingMethod().withStart(Start.zero()).withMonitor(monitor));
        } catch (ArithmeticException e) {
            // A variable that sinks to ε can pass the range of exact numbers on its way, though no generator does.
            return MaxPlusVector.of(new long[columns]);
        }
    }

    private SolutionSet enumerate(
            MatrixPair pair, int firstColumnOfB, boolean equation, boolean constants, MaxPlusVector support) {
        int decimals = pair.decimalsNeeded(0);
        int columns = support.getDimension();
        int rows = pair.a().getRowDimension();
        Constraints system = new Constraints(
                new Coefficients(pair.a().grid(decimals), 0, columns),
                new Coefficients(pair.b().grid(decimals), firstColumnOfB, columns),
                equation);
        List<Ray> rays = Cone.extremeRays(system, j -> !support.getEntry(j).isZero(), (rowsDone, count) -> {
            if (count > maxGenerators) {
                throw new GeneratorLimitException(maxGenerators, rowsDone, rows);
            }
            Checkpoints.pass(monitor, "finding the generators, row by row", rowsDone, rows);
        });
        return new SolutionSet(rays, constants ? columns - 1 : columns, constants, decimals);
    }
}
