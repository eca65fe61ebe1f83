package org.maxplus.knime.initialvector;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.Schema;
import org.maxplus.tables.start.StartChoice;
import org.maxplus.tables.start.StartResult;
import org.maxplus.tables.start.StartTask;

/** The Initial Vector node. */
public final class InitialVectorNodeFactory extends TaskNodeFactory<InitialVectorParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Initial Vector (Thm 4.1)")
            .summary("Computes a good first guess at the machines' start times.")
            .input("A", "A row for each product and a column for each machine, with the time it needs.")
            .output(StartResult.START, "Start vector", """
                    A row for each machine, with its start time. It fits the start ports of Iteration Bound \
                    and Alternating Method as it is.""")
            .output(StartResult.DIFFERENCES, "Ã", """
                    If asked for: in row i and column j, the most by which machine j needs longer than \
                    machine i for one product. Otherwise empty.""")
            .keywords("start vector", "optimal start");

    public InitialVectorNodeFactory() {
        super(LAYOUT, InitialVectorParameters.class);
    }

    @Override
    protected Report run(Execution execution, InitialVectorParameters settings) {
        RawTable a = execution.read(0, settings);
        StartChoice start = settings.start.choice(null);
        return StartTask.run(a, start, settings.differences, settings.numbers.decimalPlaces(), execution.monitor());
    }

    @Override
    protected @Nullable List<Column> columns(Schema<?> output, Ports ports, InitialVectorParameters settings) {
        return output.equals(StartResult.DIFFERENCES) && settings.differences
                ? ports.choose(0, settings)
                        .knownNames()
                        .map(StartResult::differenceColumns)
                        .orElse(null)
                : output.columns();
    }
}
