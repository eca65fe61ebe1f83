package org.maxplus.knime.product;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.knime.node.Execution;
import org.maxplus.knime.node.NodeLayout;
import org.maxplus.knime.node.Ports;
import org.maxplus.knime.node.TaskNodeFactory;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.layout.TableLayout.Use;
import org.maxplus.tables.matrix.LabelledMatrix;
import org.maxplus.tables.matrix.ProductTask;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.Schema;

/** The Max-Plus Product node. */
public final class ProductNodeFactory extends TaskNodeFactory<ProductParameters> {
    private static final NodeLayout LAYOUT = new NodeLayout("Max-Plus Product")
            .summary("Multiplies two tables, as in finding when each product is complete under a schedule.")
            .input("A", "A table of times, such as a row for each product and a column for each machine.")
            .input("B", "A table with a row for each column of A, such as the machines' start times.")
            .output(LabelledMatrix.ENTRIES, "Product", "The rows of A and the columns of B, with their labels.")
            .keywords("multiply", "matrix", "check a schedule", "completion");

    public ProductNodeFactory() {
        super(LAYOUT, ProductParameters.class);
    }

    @Override
    protected Report run(Execution execution, ProductParameters settings) {
        RawTable a = execution.read(0, settings, Use.LEFT_FACTOR);
        RawTable b = execution.read(1, settings, Use.RIGHT_FACTOR);
        return ProductTask.run(a, b, settings.output.entries, settings.numbers.decimalPlaces(), execution.monitor());
    }

    @Override
    protected @Nullable List<Column> columns(Schema<?> output, Ports ports, ProductParameters settings) {
        return settings.output.entries
                ? output.columns()
                : ports.choose(1, settings)
                        .knownNames()
                        .map(LabelledMatrix::wideColumns)
                        .orElse(null);
    }
}
