package org.maxplus.tables.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.Conflict;
import org.maxplus.core.IterationBound;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.NearestSchedule;
import org.maxplus.core.Solution;
import org.maxplus.core.Status;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.result.LineSchedule;
import org.maxplus.tables.start.StartChoice;
import org.maxplus.tables.start.StartChoice.StartKind;

/** The {@code solve} command, and the Alternating Method and Two-Sided System nodes. */
public final class SolveTask {
    private SolveTask() {}

    /**
     * A ⊗ x = B ⊗ y.
     *
     * @param explain whether to look for a conflict if there is no schedule
     * @param nearest whether to report the nearest schedule if there is no exact one
     * @param nearestDecimals the places of that schedule, if more than the tables need
     */
    public static SolveResult twoLines(
            RawTable a,
            RawTable b,
            SolveOptions options,
            boolean explain,
            boolean nearest,
            int nearestDecimals,
            Monitor monitor) {
        Inputs inputs = new Inputs(options.decimals(), a, b, options.start().given());
        return inputs.exactly(() -> {
            boolean eitherFinite = inputs.isFinite(a) || inputs.isFinite(b);
            StartChoice start = options.start().ifAutomatic(eitherFinite ? StartKind.THEOREM : StartKind.ZERO);
            if (!eitherFinite) {
                inputs.requireSuitable(start, ", and " + b.name() + " has ε too.");
            }
            MaxPlusMatrix left = inputs.matrixA();
            MaxPlusMatrix right = inputs.matrixB(b);
            Run run = Run.of(
                    inputs.start(start),
                    options,
                    inputs.reading().times(),
                    a.columns(),
                    b.columns(),
                    monitor,
                    m -> m.solve(left, right));

            Solution solution = run.solution();
            boolean decided = solution.status() != Status.UNDECIDED;
            boolean unsolvable = decided && solution.status() != Status.SOLVED;
            Optional<Conflict> conflict =
                    explain && unsolvable ? Conflict.find(left, right, monitor) : Optional.empty();
            Optional<NearestSchedule> near = nearest && unsolvable
                    ? NearestSchedule.find(left, right, nearestDecimals, monitor)
                    : Optional.empty();
            MaxPlus tolerance =
                    near.map(NearestSchedule::tolerance).orElse(unsolvable ? MaxPlus.INFINITY : MaxPlus.UNIT);
            Diagnosis diagnosis = new Diagnosis(
                    explain && decided ? conflict.map(SolveTask::rows).orElse(List.of()) : null,
                    nearest && decided ? tolerance : null);

            MaxPlusVector x = near.map(NearestSchedule::x).orElseGet(solution::x);
            MaxPlusVector y = near.map(NearestSchedule::y).orElseGet(solution::y);
            Schedule schedule = new Schedule(
                    products(a, b),
                    new LineSchedule(a.columns(), left, x, null, monitor),
                    new LineSchedule(b.columns(), right, y, null, monitor));
            IterationBound bound = IterationBound.of(left, right, solution).orElse(null);
            return new SolveResult(Form.TWO_LINES, start, run, bound, schedule, diagnosis, inputs.reading());
        });
    }

    /**
     * A ⊗ x = B ⊗ x, or A ⊗ x ⊕ c = B ⊗ x ⊕ d if c or d is given; the one that is not is all ε.
     *
     * @param inequality whether ≤ stands for =
     */
    public static SolveResult sameVariables(
            RawTable a,
            RawTable b,
            @Nullable RawTable c,
            @Nullable RawTable d,
            boolean inequality,
            SolveOptions options,
            Monitor monitor) {
        Inputs inputs =
                new Inputs(options.decimals(), a, b, c, d, options.start().given());
        return inputs.exactly(() -> {
            StartChoice start = options.start().ifAutomatic(StartKind.ZERO);
            inputs.requireSuitable(start, ".");
            MaxPlusMatrix left = inputs.matrixA();
            MaxPlusMatrix right = inputs.matrixOnSameMachines(b);
            MaxPlusVector leftConstants = inputs.constants(c);
            MaxPlusVector rightConstants = inputs.constants(d);
            Labels machines = a.columns().given() ? a.columns() : b.columns();
            Run run = Run.of(
                    inputs.start(start), options, inputs.reading().times(), machines, machines, monitor, method -> {
                        if (c == null && d == null) {
                            return inequality
                                    ? method.solveInequality(left, right)
                                    : method.solveSameVariables(left, right);
                        }
                        return inequality
                                ? method.solveInequality(left, right, leftConstants, rightConstants)
                                : method.solveSameVariables(left, right, leftConstants, rightConstants);
                    });

            Status status = run.solution().status();
            boolean holds = status == Status.SOLVED || status == Status.PARTIAL;
            MaxPlusVector x = run.solution().x();
            Schedule schedule = new Schedule(
                    products(a, b),
                    new LineSchedule(machines, left, x, holds ? leftConstants : null, monitor),
                    new LineSchedule(machines, right, x, holds ? rightConstants : null, monitor));
            Form form = inequality ? Form.INEQUALITY : Form.SAME_VARIABLES;
            return new SolveResult(form, start, run, null, schedule, Diagnosis.NONE, inputs.reading());
        });
    }

    private static Labels products(RawTable a, RawTable b) {
        return a.rows().given() ? a.rows() : b.rows();
    }

    private static List<Integer> rows(Conflict conflict) {
        return Arrays.stream(conflict.rows()).boxed().toList();
    }
}
