package org.maxplus.knime.settings;

import java.util.Optional;
import java.util.OptionalInt;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.Precision;

/** How the cells of all inputs become numbers. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Numbers.class)
public final class NumberSettings implements NodeParameters {
    enum Missing {
        @Label(value = "Not used (ε)", description = "The machine has no part in that product.")
        EPSILON,
        @Label(value = "Fail", description = "The node fails and names the cell. Write -inf where ε is meant.")
        FAIL
    }

    @Widget(title = "Missing cells", description = "What a missing cell means.")
    @ValueSwitchWidget
    Missing missingCells = Missing.EPSILON;

    @Widget(title = "Round to decimal places", description = """
            Rounds every input to this many places, from 0 to 15. Without it, numbers are exact up to 9 places; \
            longer ones, such as 1/3 from a formula, are rounded with a warning.""")
    @OptionalWidget(defaultProvider = UsualPlaces.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostPlaces.class)
    Optional<Integer> decimalPlaces = Optional.empty();

    public MissingCells missingCells() {
        return missingCells == Missing.FAIL ? MissingCells.ERROR : MissingCells.EPSILON;
    }

    public OptionalInt decimalPlaces() {
        return decimalPlaces.map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        int places = decimalPlaces.orElse(0);
        if (places < 0 || places > Precision.MAX_PLACES) {
            throw new InvalidSettingsException(
                    "The number of decimal places must be from 0 to " + Precision.MAX_PLACES + ", not " + places + ".");
        }
    }

    static final class UsualPlaces implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public Integer computeState(NodeParametersInput input) {
            return 2;
        }
    }

    static final class MostPlaces extends MaxValidation {
        @Override
        protected double getMax() {
            return Precision.MAX_PLACES;
        }
    }
}
