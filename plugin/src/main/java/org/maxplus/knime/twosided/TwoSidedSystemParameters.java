package org.maxplus.knime.twosided;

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
final class TwoSidedSystemParameters extends TwoTables {
    @Widget(
            title = "Inequality: side A may finish early",
            description = "Solves A ⊗ x ≤ B ⊗ x, so that each product is complete on side A no later than on side B.")
    @Layout(Sections.Problem.class)
    boolean inequality;

    @Layout(Sections.Method.class)
    StartSettings start = new StartSettings();

    SolverSettings solver = new SolverSettings();

    @Override
    public void validate() throws InvalidSettingsException {
        super.validate();
        solver.validate();
    }
}
