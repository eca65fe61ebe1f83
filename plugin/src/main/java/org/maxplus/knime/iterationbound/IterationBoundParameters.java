package org.maxplus.knime.iterationbound;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.OneTable;
import org.maxplus.knime.settings.Sections;
import org.maxplus.knime.settings.StartSettings;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class IterationBoundParameters extends OneTable {
    @Layout(Sections.Start.class)
    StartSettings start = new StartSettings();

    @Widget(
            title = "Compute the least bound",
            description = "Fills the column <i>Least bound</i> with the optimal start's bound, which no start beats.")
    @Layout(Sections.Output.class)
    boolean leastBound;
}
