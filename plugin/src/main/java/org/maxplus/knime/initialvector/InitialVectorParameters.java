package org.maxplus.knime.initialvector;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.OneTable;
import org.maxplus.knime.settings.Sections;
import org.maxplus.knime.settings.StartSettings;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class InitialVectorParameters extends OneTable {
    @Layout(Sections.Start.class)
    StartSettings start = new StartSettings();

    @Widget(
            title = "Output the differences between machines (Ã)",
            description = "Fills the second port. It has a row and a column for each machine.")
    @Layout(Sections.Output.class)
    boolean differences;
}
