package org.maxplus.tables.result;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.internal.task.Words;

/** One production line under given start times: when each product is complete, and which machines decide that. */
public final class LineSchedule {
    private static final String CONSTANT = "(constant)";
    private static final int NONE = -1;

    private final Labels machines;
    private final MaxPlusVector starts;
    private final MaxPlusVector completions;
    private final @Nullable String[] deciding;
    private final int[] firstDeciding;
    private final BitSet withoutMachine = new BitSet();

    /** The constants, if any, are a further term of each product's completion, as in A ⊗ x ⊕ c. */
    public LineSchedule(
            Labels machines,
            MaxPlusMatrix times,
            MaxPlusVector starts,
            @Nullable MaxPlusVector constants,
            Monitor monitor) {
        this.machines = machines;
        this.starts = starts;
        MaxPlusVector byMachines = times.operate(starts);
        completions = constants == null ? byMachines : byMachines.add(constants);
        deciding = new String[times.getRowDimension()];
        firstDeciding = new int[deciding.length];
        Arrays.fill(firstDeciding, NONE);
        for (int i = 0; i < deciding.length; i++) {
            MaxPlus completion = completions.getEntry(i);
            if (completion.isFinite()) {
                Monitors.pass(monitor, "finding the deciding machines", i, deciding.length);
                int[] columns =
                        completion.equals(byMachines.getEntry(i)) ? times.decidingColumns(i, starts) : new int[0];
                if (constants != null && completion.equals(constants.getEntry(i))) {
                    columns = Arrays.copyOf(columns, columns.length + 1);
                    columns[columns.length - 1] = machines.size();
                }
                deciding[i] = Words.names(columns, j -> variable(machines, j));
                firstDeciding[i] = columns[0];
            } else if (times.finiteColumns(i).length == 0) {
                withoutMachine.set(i);
            }
        }
    }

    /** The name of a machine, or of the variable after the last that carries a system's constants. */
    public static String variable(Labels machines, int index) {
        return index < machines.size() ? machines.get(index) : CONSTANT;
    }

    public Labels machines() {
        return machines;
    }

    public MaxPlusVector starts() {
        return starts;
    }

    public MaxPlusVector completions() {
        return completions;
    }

    /** Whether the line has a part in the product, whatever the start times. */
    public boolean makes(int product) {
        return !withoutMachine.get(product);
    }

    /** The names of the machines that finish last on a product, or null if it is never complete. */
    public @Nullable String deciding(int product) {
        return deciding[product];
    }

    /** The first of the deciding machines, where the one after the last is the constant; -1 if there is none. */
    public int firstDeciding(int product) {
        return firstDeciding[product];
    }
}
