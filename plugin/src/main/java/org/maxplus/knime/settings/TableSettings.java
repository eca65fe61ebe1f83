package org.maxplus.knime.settings;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.maxplus.tables.input.ReadOptions;

/** Which columns of an input are read, and what part they play. */
public interface TableSettings extends NodeParameters {
    String AUTOMATIC = "<automatic>";
    String ROW_ID = "<RowID>";

    /** How a table lists its times. */
    enum Shape {
        @Label(
                value = "Automatic",
                description = "Long if there are columns such as Product, Machine and Time; else wide.")
        AUTOMATIC,
        @Label(value = "Wide", description = "A row for each product and a column for each machine.")
        WIDE,
        @Label(value = "Long", description = "A row for each product and machine.")
        LONG
    }

    ColumnFilter columns();

    /** A column's name, {@link #AUTOMATIC} or {@link #ROW_ID}. */
    String labels();

    Shape shape();

    /** The product, machine and time columns of a long table: each a name, {@link #AUTOMATIC} or null. */
    Stream<String> longColumns();

    /** What these settings and those of all inputs say about reading this one. */
    default ReadOptions readOptions(NumberSettings numbers) {
        ReadOptions options = numbers.readOptions();
        options.labels = labels().equals(ROW_ID) ? Boolean.FALSE : null;
        options.labelColumn = labels().equals(ROW_ID) || labels().equals(AUTOMATIC) ? null : labels();
        options.form = shape() == Shape.AUTOMATIC ? ReadOptions.Form.DETECT : ReadOptions.Form.valueOf(shape().name());
        if (shape() == Shape.LONG) {
            options.longColumns = longColumns()
                    .map(column -> Objects.requireNonNullElse(column, AUTOMATIC).equals(AUTOMATIC) ? "" : column)
                    .toList();
        }
        return options;
    }

    /** The given choices, and then the columns at a port. */
    static List<String> choices(NodeParametersInput input, int port, String... special) {
        return Stream.concat(Stream.of(special), columnsAt(input, port).map(DataColumnSpec::getName))
                .toList();
    }

    /** None while the port is open. */
    static Stream<DataColumnSpec> columnsAt(NodeParametersInput input, int port) {
        return input.getInTableSpec(port).stream().flatMap(DataTableSpec::stream);
    }
}
