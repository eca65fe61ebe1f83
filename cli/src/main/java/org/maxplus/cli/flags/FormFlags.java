package org.maxplus.cli.flags;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.solve.Form;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files and the form of a two-sided system. */
public final class FormFlags {
    @Parameters(index = "0", paramLabel = "A", description = "Line A's times: a row a product, a column a machine.")
    public Path a = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "B",
            description = "Line B's times, unless A is a workbook or a long table with both lines.")
    public @Nullable Path b;

    @Option(names = "--same-variables", order = 7, description = "Solve A⊗x = B⊗x: both sides share the machines.")
    private boolean sameVariables;

    @Option(names = "--inequality", order = 8, description = "With --same-variables, solve A⊗x ≤ B⊗x.")
    private boolean inequality;

    @Option(names = "--c", order = 9, paramLabel = "FILE", description = "The c of A⊗x ⊕ c = B⊗x ⊕ d.")
    public @Nullable Path c;

    @Option(names = "--d", order = 10, paramLabel = "FILE", description = "The d of A⊗x ⊕ c = B⊗x ⊕ d.")
    public @Nullable Path d;

    public Form form() {
        if (sameVariables) {
            return inequality ? Form.INEQUALITY : Form.SAME_VARIABLES;
        }
        if (inequality) {
            throw new InputException("--inequality is for A⊗x ≤ B⊗x: add --same-variables.");
        }
        if (c != null || d != null) {
            throw new InputException("--c and --d belong to A⊗x ⊕ c = B⊗x ⊕ d: add --same-variables.");
        }
        return Form.TWO_LINES;
    }
}
