package org.maxplus.core;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.solver.Alternation;
import org.maxplus.core.internal.solver.Alternation.Outcome;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Parallel;
import org.maxplus.core.internal.storage.Units;

/**
 * Solves A ⊗ x = B ⊗ y by the Alternating Method of Cuninghame-Green and Butkovič (2003), started by default from the
 * vector of Theorem 4.1 in B. Stojčetović, "On the number of iterations in the Alternating Method for integer matrices
 * in max-algebra", Kybernetika 61(5), 2025.
 *
 * <p>Iteration r computes y(r) = B* ⊗′ (A ⊗ x(r−1)) and x(r) = A* ⊗′ (B ⊗ y(r)). The answer is the latest schedule
 * whose products complete no later than A ⊗ x(0). It is exact, and the method ends on every input.
 *
 * <p>An instance is an immutable set of options, and may be shared between threads.
 */
public final class AlternatingMethod {
    private static final String TASK = "iterating";

    private final @Nullable Start start;
    private final boolean shortcuts;
    private final long maxIterations;
    private final int threads;
    private final Monitor monitor;
    private final @Nullable Consumer<Iterate> trace;

    /** Theorem 4.1's start if A or B is finite and else zero, with shortcuts, no iteration limit and all cores. */
    public AlternatingMethod() {
        this(null, true, Long.MAX_VALUE, Parallel.ALL_CORES, Monitor.NONE, null);
    }

    private AlternatingMethod(
            @Nullable Start start,
            boolean shortcuts,
            long maxIterations,
            int threads,
            Monitor monitor,
            @Nullable Consumer<Iterate> trace) {
        this.start = start;
        this.shortcuts = shortcuts;
        this.maxIterations = maxIterations;
        this.threads = threads;
        this.monitor = monitor;
        this.trace = trace;
    }

    /**
     * Chooses the start.
     *
     * @param start the rule for x(0)
     * @return these options with that change
     * @throws NullArgumentException if an argument is null
     */
    public AlternatingMethod withStart(Start start) {
        MathUtils.checkNotNull(start);
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /**
     * With shortcuts, a run that creeps is finished by strategy iteration, so its time does not grow with the size of
     * the entries. Without, every iteration is run and counted. Status, x and y are the same either way.
     *
     * @param shortcuts whether to take them
     * @return these options with that change
     */
    public AlternatingMethod withShortcuts(boolean shortcuts) {
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /**
     * Gives up with {@link Status#UNDECIDED} at a limit.
     *
     * @param maxIterations the most iterations to run
     * @return these options with that change
     * @throws MathIllegalArgumentException if it is below 1
     */
    public AlternatingMethod withMaxIterations(long maxIterations) {
        checkPositive("the iteration limit", maxIterations);
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /**
     * Limits the threads: the caller's, and the rest from the common pool.
     *
     * @param threads the most threads to use
     * @return these options with that change
     * @throws MathIllegalArgumentException if it is below 1
     */
    public AlternatingMethod withThreads(int threads) {
        checkPositive("the number of threads", threads);
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /**
     * Lets the work be watched.
     *
     * @param monitor hears the progress, and may cancel
     * @return these options with that change
     * @throws NullArgumentException if an argument is null
     */
    public AlternatingMethod withMonitor(Monitor monitor) {
        MathUtils.checkNotNull(monitor);
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /**
     * Lets the iterates be recorded.
     *
     * @param trace is handed the start and then every iterate, as it is computed
     * @return these options with that change
     * @throws NullArgumentException if an argument is null
     */
    public AlternatingMethod withTrace(Consumer<Iterate> trace) {
        MathUtils.checkNotNull(trace);
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    private static void checkPositive(String what, long value) {
        if (value < 1) {
            throw Errors.illegal(what + " must be at least 1, not " + value);
        }
    }

    /**
     * Solves A ⊗ x = B ⊗ y.
     *
     * @param a the m × n times of the first line, with ε where a machine has no part in a product
     * @param b the m × k times of the second line
     * @return the answer, also when there is no solution
     * @throws MathIllegalArgumentException if the sizes do not fit, an entry is +∞, or the start does not suit A
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public Solution solve(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        MatrixPair pair = MatrixPair.of(a, b);
        boolean eitherFinite = pair.a().isFinite() || pair.b().isFinite();
        Start chosen = start != null ? start : eitherFinite ? Start.theorem() : Start.zero();
        boolean swapped =
                chosen.needsFiniteMatrix() && eitherFinite && !pair.a().isFinite();
        MaxPlusMatrix first = swapped ? pair.b() : pair.a();
        MaxPlusMatrix second = swapped ? pair.a() : pair.b();

        MaxPlusVector vector = chosen.vectorFor(first, threads, monitor);
        int decimals = pair.decimalsNeeded(vector.decimalsNeeded());
        long[] units = vector.units(decimals);
        Outcome outcome = run(first.grid(decimals), second.grid(decimals), units, swapped, decimals);
        int finite = Units.countFinite(outcome.completions());
        Status status = status(outcome, finite == a.getRowDimension(), finite > 0);
        return new Solution(status, outcome, units, swapped, decimals);
    }

    /**
     * Solves A ⊗ x = B ⊗ x, as [A; I] ⊗ x = [B; I] ⊗ y, by default from zero. The status is {@link Status#SOLVED} if a
     * finite x exists, and {@link Status#PARTIAL} if every solution but the all-ε one has ε in it.
     *
     * @param a the m × n matrix of the left side
     * @param b the m × n matrix of the right side
     * @return the answer, whose y is x
     * @throws MathIllegalArgumentException if the sizes do not fit, an entry is +∞, or the start does not suit A
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public Solution solveSameVariables(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        MatrixPair pair = MatrixPair.ofSameShape(a, b);
        MaxPlusVector vector = (start != null ? start : Start.zero()).vectorFor(pair.a(), threads, monitor);
        int decimals = pair.decimalsNeeded(vector.decimalsNeeded());
        long[] units = vector.units(decimals);
        Grid left = pair.a().grid(decimals).aboveIdentity();
        Grid right = pair.b().grid(decimals).aboveIdentity();
        Outcome stacked = run(left, right, units, false, decimals);
        Outcome outcome = stacked.with(stacked.x(), Arrays.copyOf(stacked.completions(), a.getRowDimension()));
        int finite = Units.countFinite(outcome.x());
        return new Solution(status(outcome, finite == units.length, finite > 0), outcome, units, false, decimals);
    }

    /**
     * Solves A ⊗ x ⊕ c = B ⊗ x ⊕ d, as A ⊗ x = B ⊗ x with one more variable, which is then moved to 0; a trace shows
     * that variable last. The status is {@link Status#PARTIAL} if every solution has ε in x.
     *
     * @param a the m × n matrix of the left side
     * @param b the m × n matrix of the right side
     * @param c the m constants of the left side
     * @param d the m constants of the right side
     * @return the answer, whose y is x
     * @throws MathIllegalArgumentException if the sizes do not fit, an entry is +∞, or the start does not suit A
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public Solution solveSameVariables(
            FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, FieldVector<MaxPlus> c, FieldVector<MaxPlus> d) {
        MatrixPair pair = MatrixPair.ofSameShape(a, b);
        MaxPlusVector vector = (start != null ? start : Start.zero()).vectorFor(pair.a(), threads, monitor);
        MatrixPair widened = pair.withConstants(c, d);
        Solution homogeneous =
                withStart(Start.of(vector.append(MaxPlus.UNIT))).solveSameVariables(widened.a(), widened.b());
        return homogeneous.withLastVariableAtZero();
    }

    /**
     * Solves A ⊗ x ≤ B ⊗ x, as (A ⊕ B) ⊗ x = B ⊗ x. The answer is the greatest solution that is at most the start, by
     * default zero, and its status is as for {@link #solveSameVariables(FieldMatrix, FieldMatrix)}.
     *
     * @param a the m × n matrix of the left side
     * @param b the m × n matrix of the right side
     * @return the answer, whose y is x and whose completion is the right side
     * @throws MathIllegalArgumentException if the sizes do not fit, an entry is +∞, or the start does not suit A
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public Solution solveInequality(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b) {
        MatrixPair pair = MatrixPair.ofSameShape(a, b);
        return startingFrom(pair.a()).solveSameVariables(pair.a().add(pair.b()), pair.b());
    }

    /**
     * Solves A ⊗ x ⊕ c ≤ B ⊗ x ⊕ d, as the equation whose left side is the ⊕ of both.
     *
     * @param a the m × n matrix of the left side
     * @param b the m × n matrix of the right side
     * @param c the m constants of the left side
     * @param d the m constants of the right side
     * @return the answer, whose y is x and whose completion is the right side
     * @throws MathIllegalArgumentException if the sizes do not fit, an entry is +∞, or the start does not suit A
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public Solution solveInequality(
            FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> b, FieldVector<MaxPlus> c, FieldVector<MaxPlus> d) {
        MatrixPair pair = MatrixPair.ofSameShape(a, b);
        MaxPlusVector both = pair.constants(c, "c").add(pair.constants(d, "d"));
        return startingFrom(pair.a()).solveSameVariables(pair.a().add(pair.b()), pair.b(), both, d);
    }

    /** Settles the start, so that it is A's also where another matrix stands in for A. */
    private AlternatingMethod startingFrom(MaxPlusMatrix a) {
        return start == null ? this : withStart(Start.of(start.vectorFor(a, threads, monitor)));
    }

    private static Status status(Outcome outcome, boolean allFinite, boolean someFinite) {
        if (!outcome.decided()) {
            return Status.UNDECIDED;
        }
        return allFinite ? Status.SOLVED : someFinite ? Status.PARTIAL : Status.NO_SOLUTION;
    }

    private Outcome run(Grid first, Grid second, long[] from, boolean swapped, int decimals) {
        if (trace != null) {
            trace.accept(
                    iterate(0, from.clone(), Units.filled(second.columns(), Units.TOP), Units.TOP, swapped, decimals));
        }
        Alternation alternation = new Alternation(first, second, from, threads);
        LongConsumer observer = r -> {
            if (trace != null) {
                long gap = alternation.largestGap();
                trace.accept(
                        iterate(r, alternation.schedule(true), alternation.schedule(false), gap, swapped, decimals));
            }
            Checkpoints.pass(monitor, TASK, r, maxIterations == Long.MAX_VALUE ? 0 : maxIterations);
        };
        Runnable checkpoint = () -> Checkpoints.pass(monitor, TASK, 0, 0);
        return shortcuts
                ? alternation.runLeaping(maxIterations, observer, checkpoint)
                : alternation.runPlainly(maxIterations, observer, checkpoint);
    }

    private static Iterate iterate(long r, long[] first, long[] second, long gap, boolean swapped, int decimals) {
        return new Iterate(
                r,
                new MaxPlusVector(swapped ? second : first, decimals),
                new MaxPlusVector(swapped ? first : second, decimals),
                MaxPlus.ofUnits(gap, decimals));
    }
}
