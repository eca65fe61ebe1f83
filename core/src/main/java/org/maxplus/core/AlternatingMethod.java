package org.maxplus.core;

import java.util.Arrays;
import java.util.function.Consumer;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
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

    public AlternatingMethod withStart(Start start) {
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /**
     * With shortcuts, a run that creeps is finished by strategy iteration, so its time does not grow with the size of
     * the entries. Without, every iteration is run and counted. Status, x and y are the same either way.
     */
    public AlternatingMethod withShortcuts(boolean shortcuts) {
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /** Gives up with {@link Status#UNDECIDED} after this many iterations. */
    public AlternatingMethod withMaxIterations(long maxIterations) {
        checkPositive("the iteration limit", maxIterations);
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /** The most threads to use: the caller's, and the rest from the common pool. */
    public AlternatingMethod withThreads(int threads) {
        checkPositive("the number of threads", threads);
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    public AlternatingMethod withMonitor(Monitor monitor) {
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    /** Hands over the start and then every iterate, as it is computed. */
    public AlternatingMethod withTrace(Consumer<Iterate> trace) {
        return new AlternatingMethod(start, shortcuts, maxIterations, threads, monitor, trace);
    }

    private static void checkPositive(String what, long value) {
        if (value < 1) {
            throw Errors.illegal(what + " must be at least 1, not " + value);
        }
    }

    /**
     * Solves A ⊗ x = B ⊗ y for an m × n matrix A and an m × k matrix B, which may hold ε but not +∞.
     *
     * @throws ArithmeticException if a start time would pass 10¹⁸ units of the last decimal place
     * @throws java.util.concurrent.CancellationException if the monitor cancels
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
     * finite x exists, and {@link Status#PARTIAL} if every solution but the all-ε one has ε in it. The answer's y is x.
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
     * Solves A ⊗ x ⊕ c = B ⊗ x ⊕ d, as the system above with one more variable, which is then moved to 0; a trace shows
     * that variable last. The status is {@link Status#PARTIAL} if every solution has ε in x.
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
        Alternation.Observer observer = (r, x, y) -> {
            if (trace != null) {
                trace.accept(iterate(r, x.schedule(), y.schedule(), x.gapTo(y), swapped, decimals));
            }
            Checkpoints.pass(monitor, TASK, r, maxIterations == Long.MAX_VALUE ? 0 : maxIterations);
        };
        Alternation alternation = new Alternation(first, second, from, threads);
        return shortcuts
                ? alternation.runLeaping(maxIterations, observer)
                : alternation.runPlainly(maxIterations, observer, () -> Checkpoints.pass(monitor, TASK, 0, 0));
    }

    private static Iterate iterate(long r, long[] first, long[] second, long gap, boolean swapped, int decimals) {
        return new Iterate(
                r,
                new MaxPlusVector(swapped ? second : first, decimals),
                new MaxPlusVector(swapped ? first : second, decimals),
                MaxPlus.ofUnits(gap, decimals));
    }
}
