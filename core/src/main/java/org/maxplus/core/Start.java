package org.maxplus.core;

import java.util.SplittableRandom;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.maxplus.core.internal.solver.Spreads;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Parallel;
import org.maxplus.core.internal.storage.Units;

/** A choice of the vector x(0) that the Alternating Method starts from. Immutable. */
public final class Start {
    private static final Start THEOREM = new Start(true, (a, threads, monitor) -> {
        Grid grid = MaxPlusMatrix.viewFinite(a, "Theorem 4.1's start").grid(a.decimals());
        return new MaxPlusVector(Spreads.theoremStart(grid, threads), a.decimals());
    });

    private static final Start OPTIMAL = new Start(true, (a, threads, monitor) -> {
        int decimals = MaxPlusMatrix.viewFinite(a, "the optimal start").decimalsNeeded(0);
        long[] x = Spreads.optimalStart(a.grid(decimals), threads, Checkpoints.forDifferences(monitor, a));
        return new MaxPlusVector(x, decimals);
    });

    private static final Start ZERO =
            new Start(false, (a, threads, monitor) -> new MaxPlusVector(new long[a.getColumnDimension()], 0));

    @FunctionalInterface
    private interface Rule {
        MaxPlusVector vectorFor(MaxPlusMatrix a, int threads, Monitor monitor);
    }

    private final boolean needsFiniteMatrix;
    private final Rule rule;

    private Start(boolean needsFiniteMatrix, Rule rule) {
        this.needsFiniteMatrix = needsFiniteMatrix;
        this.rule = rule;
    }

    /** x_i = max_j ã_ij, from Theorem 4.1 of Stojčetović (2025). It needs a finite matrix, and takes O(mn). */
    public static Start theorem() {
        return THEOREM;
    }

    /**
     * A start with the least spread, and so the least bound, that any start in whole units of A's last decimal place
     * can have. It needs a finite matrix, and takes O(mn²) time and room for the n × n matrix Ã.
     */
    public static Start optimal() {
        return OPTIMAL;
    }

    public static Start zero() {
        return ZERO;
    }

    /** Entries drawn evenly between the least and the greatest finite entry of A, in units of its last place. */
    public static Start random(long seed) {
        return new Start(false, (a, threads, monitor) -> draw(a, new SplittableRandom(seed)));
    }

    /** A given vector, which must be finite. */
    public static Start of(FieldVector<MaxPlus> x) {
        MaxPlusVector copy = MaxPlusVector.of(x);
        for (int j = 0; j < copy.getDimension(); j++) {
            if (!copy.getEntry(j).isFinite()) {
                throw Errors.illegal("a start must be finite, but its entry " + j + " is " + copy.getEntry(j));
            }
        }
        return new Start(false, (a, threads, monitor) -> {
            Errors.checkSame("the length of the start", a.getColumnDimension(), copy.getDimension());
            return copy.copy();
        });
    }

    private static MaxPlusVector draw(MaxPlusMatrix a, SplittableRandom random) {
        Grid grid = a.grid(a.decimals());
        long greatest = Units.EPSILON;
        long negatedLeast = Units.EPSILON;
        long[] buffer = new long[grid.columns()];
        for (int i = 0; i < grid.rows(); i++) {
            long[] row = grid.row(i, buffer);
            greatest = Math.max(greatest, Units.largestFinite(row));
            negatedLeast = Math.max(negatedLeast, Units.largestFinite(Units.negated(row)));
        }
        int decimals = a.decimalsNeeded(0);
        long step = Units.powerOfTen(a.decimals() - decimals);
        long[] x = new long[grid.columns()];
        for (int j = 0; j < x.length && greatest != Units.EPSILON; j++) {
            x[j] = random.nextLong(-negatedLeast / step, greatest / step + 1);
        }
        return new MaxPlusVector(x, decimals);
    }

    /** This start for the matrix A: an entry for each of its columns. */
    public MaxPlusVector vectorFor(FieldMatrix<MaxPlus> a) {
        return vectorFor(a, Monitor.NONE);
    }

    public MaxPlusVector vectorFor(FieldMatrix<MaxPlus> a, Monitor monitor) {
        return vectorFor(MaxPlusMatrix.view(a), Parallel.ALL_CORES, monitor);
    }

    MaxPlusVector vectorFor(MaxPlusMatrix a, int threads, Monitor monitor) {
        return rule.vectorFor(a, threads, monitor);
    }

    boolean needsFiniteMatrix() {
        return needsFiniteMatrix;
    }
}
