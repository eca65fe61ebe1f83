package org.maxplus.knime.settings;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** How a node writes a matrix. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Output.class)
public final class MatrixSettings implements NodeParameters {
    @Widget(title = "A row for each entry: From, To, Time", description = """
            Gives the columns From, To and Time, with no row where there is no value. Otherwise the table has a \
            column for each column of the matrix.""")
    public boolean entries;
}
