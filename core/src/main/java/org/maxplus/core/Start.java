package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.maxplus.core.internal.solver.Spreads;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Parallel;

/** A choice of the vector x(0) that the Alternating Method starts from. Immutable. */
public final class Start {
    private static final Start THEOREM = new Start("theorem", true, (a, threads, monitor) -> {
        Grid grid = MaxPlusMatrix.viewFinite(a, "Theorem 4.1's start").grid(a.decimals());
        return new MaxPlusVector(Spreads.theoremStart(grid, threads), a.decimals());
    });

    private static final Start OPTIMAL = new Start("optimal", true, (a, threads, monitor) -> {
        int decimals = MaxPlusMatrix.viewFinite(a, "the optimal start").decimalsNeeded(0);
        long[] x = Spreads.optimalStart(a.grid(decimals), threads, Checkpoints.forDifferences(monitor, a));
        return new MaxPlusVector(x, decimals);
    });

    private static final Start ZERO =
            new Start("zero", false, (a, threads, monitor) -> new MaxPlusVector(new long[a.getColumnDimension()], 0));

    @FunctionalInterface
    private interface Rule {
        MaxPlusVector vectorFor(MaxPlusMatrix a, int threads, Monitor monitor);
    }

    private final String name;
    private final boolean needsFiniteMatrix;
    private final Rule rule;

    private Start(String name, boolean needsFiniteMatrix, Rule rule) {
        this.name = name;
        this.needsFiniteMatrix = needsFiniteMatrix;
        this.rule = rule;
    }

    /**
     * x_i = max_j ã_ij, from Theorem 4.1 of Stojčetović (2025). It needs a finite matrix, and takes O(mn).
     *
     * @return the start
     */
    public static Start theorem() {
        return THEOREM;
    }

    /**
     * A start with the least spread, and so the least bound, that any start in whole units of A's last decimal place
     * can have. It needs a finite matrix, and takes O(mn²) time and room for the n × n matrix Ã.
     *
     * @return the start
     */
    public static Start optimal() {
        return OPTIMAL;
    }

    /**
     * Every machine starts at 0. It suits any matrix.
     *
     * @return the start
     */
    public static Start zero() {
        return ZERO;
    }

    /**
     * Entries drawn evenly between the least and the greatest finite entry of A, in units of its last place.
     *
     * @param seed the same seed gives the same vector for the same matrix
     * @return the start
     */
    public static Start random(long seed) {
        return new Start("random", false, (a, threads, monitor) -> draw(a, new SplittableRandom(seed)));
    }

    /**
     * A given vector.
     *
     * @param x its entries, which are copied
     * @return the start
     * @throws org.hipparchus.exception.MathIllegalArgumentException if an entry is ε or +∞
     */
    public static Start of(FieldVector<MaxPlus> x) {
        MaxPlusVector copy = MaxPlusVector.of(x);
        for (int j = 0; j < copy.getDimension(); j++) {
            if (!copy.getEntry(j).isFinite()) {
                throw Errors.illegal("a start must be finite, but its entry " + j + " is " + copy.getEntry(j));
            }
        }
        return new Start("given", false, (a, threads, monitor) -> {
            Errors.checkSame("the length of the start", a.getColumnDimension(), copy.getDimension());
            return copy.copy();
        });
    }

    private static MaxPlusVector draw(MaxPlusMatrix a, SplittableRandom random) {
        int decimals = a.decimalsNeeded(0);
        LongSummaryStatistics range = a.grid(decimals).finiteRange();
        long[] x = new long[a.getColumnDimension()];
        for (int j = 0; j < x.length && range.getCount() > 0; j++) {
            x[j] = random.nextLong(range.getMin(), range.getMax() + 1);
        }
        return new MaxPlusVector(x, decimals);
    }

    /**
     * This start for a matrix.
     *
     * @param a the matrix A
     * @return an entry for each column of A
     * @throws org.hipparchus.exception.MathIllegalArgumentException if this start needs a finite matrix and A is not
     *     one, or was given with another length
     * @throws ArithmeticException if a value cannot be held exactly
     */
    public MaxPlusVector vectorFor(FieldMatrix<MaxPlus> a) {
        return vectorFor(a, Monitor.NONE);
    }

    /**
     * This start for a matrix, under watch.
     *
     * @param a the matrix A
     * @param monitor watches the work
     * @return an entry for each column of A
     * @throws org.hipparchus.exception.MathIllegalArgumentException if this start needs a finite matrix and A is not
     *     one, or was given with another length
     * @throws ArithmeticException if a value cannot be held exactly
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public MaxPlusVector vectorFor(FieldMatrix<MaxPlus> a, Monitor monitor) {
        return vectorFor(MaxPlusMatrix.view(a), Parallel.ALL_CORES, notNull(monitor));
    }

    MaxPlusVector vectorFor(MaxPlusMatrix a, int threads, Monitor monitor) {
        return rule.vectorFor(a, threads, monitor);
    }

    boolean needsFiniteMatrix() {
        return needsFiniteMatrix;
    }

    /**
     * The start as text.
     *
     * @return which kind it is
     */
    @Override
    public String toString() {
        return name + " start";
    }
}
