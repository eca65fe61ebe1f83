package org.maxplus.knime.cycletime;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.maxplus.knime.settings.OneTable;
import org.maxplus.knime.settings.Sections;
import org.maxplus.knime.settings.TableSettings;
import org.maxplus.tables.cycle.CycleOptions;
import org.maxplus.tables.input.InputException;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class CycleTimeParameters extends OneTable {
    @Widget(title = "Arcs follow the work: To waits for From", description = """
            Tick this if To waits for From. Otherwise From, or the row, waits for To, or the column, as in \
            x(t + 1) = A ⊗ x(t). The system's cycle time is the same either way, but not the rows' or the \
            eigenvectors.""")
    @Layout(Sections.Problem.class)
    boolean flow;

    @Widget(title = "Tokens column", description = """
            In a table of arcs, the column with the tokens. <i>Automatic</i> takes one with a heading such as Tokens, \
            Transit or Pallets. Without any, each arc has one token.""")
    @ChoicesProvider(Columns.class)
    @Layout(Sections.Problem.class)
    String tokens = TableSettings.AUTOMATIC;

    @Widget(title = "Limit the eigenvectors", description = """
            Gives no more than this many, those of the greatest eigenvalues first. Without it, the node stops at \
            about a million entries, with a warning.""")
    @OptionalWidget(defaultProvider = OneVector.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Sections.Output.class)
    Optional<Integer> maxEigenvectors = Optional.empty();

    @Nullable
    String tokenColumn() {
        return TableSettings.AUTOMATIC.equals(tokens) ? null : tokens;
    }

    CycleOptions options() {
        return new CycleOptions(
                flow, maxEigenvectors.map(OptionalInt::of).orElseGet(OptionalInt::empty), numbers.decimalPlaces());
    }

    @Override
    public void validate() throws InvalidSettingsException {
        super.validate();
        try {
            options();
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    static final class Columns implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return TableSettings.choices(input, 0, TableSettings.AUTOMATIC);
        }
    }

    static final class OneVector implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public Integer computeState(NodeParametersInput input) {
            return 1;
        }
    }
}
