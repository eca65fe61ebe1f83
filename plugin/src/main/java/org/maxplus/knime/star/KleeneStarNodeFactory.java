package org.maxplus.knime.star;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.FlowOutputs;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.layout.TableLayout.Use;
import org.maxplus.tables.matrix.LabelledMatrix;
import org.maxplus.tables.matrix.StarResult;
import org.maxplus.tables.matrix.StarTask;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.Schema;

/** The Kleene Star node. */
public final class KleeneStarNodeFactory extends TaskNodeFactory<KleeneStarParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Kleene Star")
            .summary("Finds the longest path from each step to each other.")
            .input("A", """
                    A row for each arc, with the columns From, To and Time. Or a square table with the time of the \
                    arc from each row to each column.""")
            .output(LabelledMatrix.ENTRIES, "Star", """
                    The length of the longest path from each row to each column; missing if there is no path.""")
            .output(StarResult.CYCLE, "Positive cycle", "If the star diverges, the arcs of a cycle that makes it so.")
            .keywords("longest path", "critical path", "closure", "lead time");

    public KleeneStarNodeFactory() {
        super(LAYOUT, KleeneStarParameters.class);
    }

    @Override
    protected Report run(Execution execution, KleeneStarParameters settings) {
        RawTable a = execution.read(0, settings, Use.GRAPH);
        StarResult result =
                StarTask.run(a, settings.output.entries, settings.numbers.decimalPlaces(), execution.monitor());
        if (result.star() == null) {
            if (settings.ifDiverging == KleeneStarParameters.IfDiverging.FAIL) {
                throw new InputException(result.message());
            }
            execution.warn(result.message());
        }
        execution.send(FlowOutputs.NONE.withStatus(result));
        return result;
    }

    /** The wide table's columns come in the order of the rows, which only the data can tell. */
    @Override
    protected @Nullable List<Column> columns(Schema<?> output, Ports ports, KleeneStarParameters settings) {
        return output.equals(StarResult.CYCLE) || settings.output.entries ? output.columns() : null;
    }

    @Override
    protected FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE.withStatus(null);
    }
}
