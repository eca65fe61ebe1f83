package org.maxplus.tables.matrix;

import java.util.List;
import java.util.OptionalInt;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.maxplus.core.KleeneStar;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Monitor;
import org.maxplus.core.PositiveCycleException;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.internal.task.Square;
import org.maxplus.tables.matrix.LabelledMatrix.Entry;
import org.maxplus.tables.result.Lists;

/** The {@code star} command and the Kleene Star node. */
public final class StarTask {
    private StarTask() {}

    /** @param asEntries whether the table has a row for each finite entry */
    public static StarResult run(RawTable a, boolean asEntries, OptionalInt decimals, Monitor monitor) {
        Inputs inputs = new Inputs(decimals, a);
        inputs.ignoreTokens();
        Square square = Square.of(a, inputs);
        Labels nodes = square.nodes();
        MaxPlusMatrix matrix = square.matrix(inputs);
        try {
            MaxPlusMatrix star = inputs.exactly(() -> KleeneStar.of(matrix, monitor));
            return new StarResult(
                    nodes, new LabelledMatrix(nodes, nodes, star, asEntries), asEntries, List.of(), inputs.reading());
        } catch (PositiveCycleException e) {
            LabelledMatrix arcs = new LabelledMatrix(nodes, nodes, matrix, true);
            int[] cycle = e.cycle();
            List<Entry> steps = Lists.onDemand(cycle.length, k -> arcs.entry(cycle[k], cycle[(k + 1) % cycle.length]));
            return new StarResult(nodes, null, asEntries, steps, inputs.reading());
        } catch (MathIllegalArgumentException e) {
            if (!(e.getCause() instanceof OutOfMemoryError)) {
                throw e;
            }
            throw new InputException("The star of " + a.name() + " is dense, however few its arcs: its " + nodes.size()
                    + " × " + nodes.size() + " entries need " + ((long) nodes.size() * nodes.size() * Long.BYTES >> 20)
                    + " MB, and Java may use " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Use fewer rows, or raise Java's -Xmx setting.");
        }
    }
}
