package org.maxplus.tables.solutions;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.DoubleDescription;
import org.maxplus.core.GeneratorLimitException;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Monitor;
import org.maxplus.core.SolutionSet;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.solve.Form;

/** The {@code solutions} command and the All Solutions node. */
public final class SolutionsTask {
    private SolutionsTask() {}

    /** If only one of c and d is given, the other is all ε. */
    public static SolutionsResult run(
            RawTable a,
            RawTable b,
            @Nullable RawTable c,
            @Nullable RawTable d,
            SolutionsOptions options,
            Monitor monitor) {
        Form form = options.form();
        boolean constants = c != null || d != null;
        if (constants && form == Form.TWO_LINES) {
            throw new InputException("c and d belong to the forms in which both sides share the machines: choose one"
                    + " of those, or leave c and d out.");
        }
        Inputs inputs = new Inputs(options.decimals(), a, b, c, d);
        DoubleDescription method = new DoubleDescription()
                .withMaxGenerators(options.maxGenerators())
                .withMonitor(monitor);
        MaxPlusMatrix left = inputs.matrixA();
        MaxPlusMatrix right = form == Form.TWO_LINES ? inputs.matrixB(b) : inputs.matrixOnSameMachines(b);
        Supplier<SolutionSet> search = () -> switch (form) {
            case TWO_LINES -> method.solve(left, right);
            case SAME_VARIABLES ->
                constants
                        ? method.solveSameVariables(left, right, inputs.constants(c), inputs.constants(d))
                        : method.solveSameVariables(left, right);
            case INEQUALITY ->
                constants
                        ? method.solveInequality(left, right, inputs.constants(c), inputs.constants(d))
                        : method.solveInequality(left, right);
        };
        Variables variables = Variables.of(form, a.columns(), b.columns());
        int rows = a.rowCount();
        try {
            SolutionSet set = inputs.exactly(search);
            return new SolutionsResult(options, variables, constants, set, rows, rows, inputs.reading());
        } catch (GeneratorLimitException e) {
            return new SolutionsResult(options, variables, constants, null, e.rowsDone(), rows, inputs.reading());
        }
    }
}
