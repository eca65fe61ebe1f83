package org.maxplus.knime.twosided;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.SolverSettings;
import org.maxplus.knime.settings.StartSettings;
import org.maxplus.knime.settings.TwoTables;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class TwoSidedSystemParameters extends TwoTables {
    StartSettings start = new StartSettings();
    SolverSettings solver = new SolverSettings();

    @Override
    public void validate() throws InvalidSettingsException {
        super.validate();
        solver.validate();
    }
}
