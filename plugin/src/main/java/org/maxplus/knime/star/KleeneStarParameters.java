package org.maxplus.knime.star;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.maxplus.knime.settings.MatrixSettings;
import org.maxplus.knime.settings.OneTable;
import org.maxplus.knime.settings.Sections;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class KleeneStarParameters extends OneTable {
    enum IfDiverging {
        @Label(value = "Warn", description = "The node warns. The star is empty, and the second port has the cycle.")
        WARN,
        @Label(value = "Fail", description = "The node fails, and names the cycle.")
        FAIL
    }

    @Widget(title = "If the star diverges", description = "What happens if a cycle has a positive length.")
    @ValueSwitchWidget
    @Layout(Sections.Output.class)
    IfDiverging ifDiverging = IfDiverging.WARN;

    MatrixSettings output = new MatrixSettings();
}
