package org.maxplus.knime.twosided;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.FirstInput;
import org.maxplus.knime.settings.NumberSettings;
import org.maxplus.knime.settings.SecondInput;
import org.maxplus.knime.settings.SolverSettings;
import org.maxplus.knime.settings.StartSettings;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class TwoSidedSystemParameters implements NodeParameters {
    FirstInput a = new FirstInput();
    SecondInput b = new SecondInput();
    NumberSettings numbers = new NumberSettings();
    StartSettings start = new StartSettings();
    SolverSettings solver = new SolverSettings();

    @Override
    public void validate() throws InvalidSettingsException {
        numbers.validate();
        solver.validate();
    }
}
