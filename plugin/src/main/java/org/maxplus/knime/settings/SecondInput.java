package org.maxplus.knime.settings;

import java.util.List;
import java.util.Objects;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;

/** How the table at the second port is read. */
@LoadDefaultsForAbsentFields
@Layout(Sections.SecondInput.class)
public final class SecondInput implements NodeParameters, TableSettings {
    @Widget(title = "Columns of B", description = "The columns of the second input that hold its numbers, as for A.")
    @ColumnFilterWidget(choicesProvider = ColumnChoices.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = "Row labels of B", description = """
            What names the rows of the second input, as for A. Rows are paired with A's by label if both tables have \
            the same labels, and otherwise by position.""")
    @ChoicesProvider(LabelChoices.class)
    String labels = AUTOMATIC;

    @Override
    public ColumnFilter columns() {
        return columns;
    }

    @Override
    public String labels() {
        return Objects.requireNonNullElse(labels, AUTOMATIC);
    }

    static final class ColumnChoices extends AllColumnsProvider {
        @Override
        public int getInputTableIndex() {
            return 1;
        }
    }

    static final class LabelChoices implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return TableSettings.labelChoices(input, 1);
        }
    }
}
