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

/** How the table at the first port is read. */
@LoadDefaultsForAbsentFields
@Layout(Sections.FirstInput.class)
public final class FirstInput implements NodeParameters, TableSettings {
    @Widget(title = "Columns of A", description = """
            The columns that hold the times, one for each machine. They may be Integer, Long, Double or String \
            columns; text in them that is no number is an error. The column of row labels is left out by itself.""")
    @ColumnFilterWidget(choicesProvider = AllColumnsProvider.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = "Row labels of A", description = """
            What names the products. <i>Automatic</i> takes the first included column that holds names, or else the \
            RowIDs unless they are KNIME's own Row0, Row1, …, or else numbers the rows. Choose the column yourself \
            if the names are numbers or begin with a digit.""")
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

    static final class LabelChoices implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return TableSettings.labelChoices(input, 0);
        }
    }
}
