package org.maxplus.knime.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParameters;
import org.maxplus.tables.result.Column;

/** What is a node's own: its columns, its flow variables and its one call into the tables module. */
public interface NodeTask<P extends NodeParameters> {
    /** The columns of each output; null for one whose columns only the data can tell. */
    List<@Nullable List<Column>> outputColumns(Ports ports, P parameters);

    /** Computes the outputs. It is not called if every required input is empty. */
    List<BufferedDataTable> run(Execution execution, P parameters);

    /** The node's flow variables, with the values that they have while there is no result. */
    default FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE;
    }
}
