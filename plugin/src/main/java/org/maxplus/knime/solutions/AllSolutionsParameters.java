package org.maxplus.knime.solutions;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.maxplus.core.DoubleDescription;
import org.maxplus.knime.settings.Sections;
import org.maxplus.knime.settings.TwoTables;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.solutions.SolutionsOptions;
import org.maxplus.tables.solve.Form;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class AllSolutionsParameters extends TwoTables {
    enum SystemForm {
        @Label(value = "Two lines: A ⊗ x = B ⊗ y", description = "Each line has its own machines.")
        TWO_LINES,
        @Label(value = "Shared machines: A ⊗ x = B ⊗ x", description = "The columns are paired by name.")
        SAME_VARIABLES,
        @Label(
                value = "Shared machines, A may finish early: A ⊗ x ≤ B ⊗ x",
                description = "Each product is complete on side A no later than on side B.")
        INEQUALITY
    }

    enum AtLimit {
        @Label(value = "Warn", description = "The node warns, and lists nothing. Its status is <i>undecided</i>.")
        WARN,
        @Label(value = "Fail", description = "The node fails.")
        FAIL
    }

    @Widget(title = "Form", description = "Which system is solved. The ports c and d need shared machines.")
    @RadioButtonsWidget
    @Layout(Sections.Problem.class)
    SystemForm form = SystemForm.TWO_LINES;

    @Widget(title = "Most generators", description = """
            The work stops when more points and generators than this are needed. The rows are taken one by one, and \
            the first may need more than the whole system does.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Sections.Output.class)
    int maxGenerators = DoubleDescription.DEFAULT_MAX_GENERATORS;

    @Widget(title = "If more are needed", description = "What happens when the work stops at that limit.")
    @ValueSwitchWidget
    @Layout(Sections.Output.class)
    AtLimit atLimit = AtLimit.FAIL;

    SolutionsOptions options() {
        Form chosen =
                switch (form) {
                    case TWO_LINES -> Form.TWO_LINES;
                    case SAME_VARIABLES -> Form.SAME_VARIABLES;
                    case INEQUALITY -> Form.INEQUALITY;
                };
        return new SolutionsOptions(chosen, maxGenerators, numbers.decimalPlaces());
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
}
