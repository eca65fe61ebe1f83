package org.maxplus.knime.onesided;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.FirstInput;
import org.maxplus.knime.settings.NumberSettings;
import org.maxplus.knime.settings.SecondInput;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class OneSidedSystemParameters implements NodeParameters {
    FirstInput a = new FirstInput();
    SecondInput b = new SecondInput();
    NumberSettings numbers = new NumberSettings();

    @Override
    public void validate() throws InvalidSettingsException {
        numbers.validate();
    }
}
