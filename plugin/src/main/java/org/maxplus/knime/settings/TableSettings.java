package org.maxplus.knime.settings;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** Which columns of an input hold numbers, and what names its rows. */
public interface TableSettings {
    String AUTOMATIC = "<automatic>";
    String ROW_ID = "<RowID>";

    ColumnFilter columns();

    /** A column's name, {@link #AUTOMATIC} or {@link #ROW_ID}. */
    String labels();

    /** The choices for {@link #labels()} at a port. */
    static List<String> labelChoices(NodeParametersInput input, int port) {
        Stream<String> columns = input.getInTableSpec(port).stream()
                .flatMap(DataTableSpec::stream)
                .map(DataColumnSpec::getName);
        return Stream.concat(Stream.of(AUTOMATIC, ROW_ID), columns).toList();
    }
}
