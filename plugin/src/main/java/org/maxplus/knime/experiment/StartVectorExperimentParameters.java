package org.maxplus.knime.experiment;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.maxplus.tables.experiment.ExperimentOptions;
import org.maxplus.tables.input.InputException;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class StartVectorExperimentParameters implements NodeParameters {
    @Widget(title = "Size of each matrix", description = "The rows, and the columns, of each matrix.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int size = 3;

    @Widget(
            title = "Range of the entries (±)",
            description = "Entries and random starts are integers from minus this to plus this.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    long range = 10;

    @Widget(title = "Number of matrices", description = "How many matrices to draw.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int matrices = 10_000;

    @Widget(
            title = "Random start vectors for each matrix",
            description = "How many random starts to compare with the theorem's on each matrix.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int vectors = 10;

    @Widget(title = "Seed", description = "The same seed gives the same results.")
    long seed = 1;

    ExperimentOptions options() {
        return new ExperimentOptions(size, range, matrices, vectors, seed);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        try {
            options();
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }
}
