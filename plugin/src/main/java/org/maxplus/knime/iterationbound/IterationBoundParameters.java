package org.maxplus.knime.iterationbound;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.FirstInput;
import org.maxplus.knime.settings.NumberSettings;
import org.maxplus.knime.settings.Sections;
import org.maxplus.knime.settings.StartSettings;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class IterationBoundParameters implements NodeParameters {
    FirstInput a = new FirstInput();
    NumberSettings numbers = new NumberSettings();
    StartSettings start = new StartSettings();

    @Widget(
            title = "Compute the least bound",
            description = "Fills the column <i>Least bound</i> with the optimal start's bound, which no start beats.")
    @Layout(Sections.Output.class)
    boolean leastBound;

    @Override
    public void validate() throws InvalidSettingsException {
        numbers.validate();
    }
}
