package org.maxplus.knime.alternatingmethod;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.Sections;
import org.maxplus.knime.settings.SolverSettings;
import org.maxplus.knime.settings.StartSettings;
import org.maxplus.knime.settings.TwoTables;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class AlternatingMethodParameters extends TwoTables {
    @Layout(Sections.Method.class)
    StartSettings start = new StartSettings();

    SolverSettings solver = new SolverSettings();

    @Widget(title = "Then name the products in conflict", description = """
            If there is no schedule, finds products that cannot be synchronised together, though they can without \
            any one of them. The warning names them, and the Products port and the view mark them.""")
    @Layout(Sections.Output.class)
    boolean explain;

    @Widget(title = "Then find the nearest schedule", description = """
            If there is no schedule, gives the start times at which the largest gap within a pair of products is \
            least. The summary has that tolerance, and its status still says that no exact schedule exists.""")
    @Layout(Sections.Output.class)
    boolean nearest;

    @Override
    public void validate() throws InvalidSettingsException {
        super.validate();
        solver.validate();
    }
}
