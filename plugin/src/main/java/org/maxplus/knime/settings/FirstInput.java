package org.maxplus.knime.settings;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;

/** How the table at the first port is read. */
@LoadDefaultsForAbsentFields
@Layout(Sections.FirstInput.class)
public final class FirstInput implements TableSettings {
    @Widget(title = "Layout", description = "Whether the machines are columns, or are named in a column.")
    @ValueSwitchWidget
    @ValueReference(ShapeReference.class)
    Shape layout = Shape.AUTOMATIC;

    @Widget(
            title = "Product (or From) column",
            description = "The column that names each row's product, or where its arc begins.")
    @ChoicesProvider(LongChoices.class)
    @Effect(predicate = IsLong.class, type = Effect.EffectType.SHOW)
    String productColumn = AUTOMATIC;

    @Widget(
            title = "Machine (or To) column",
            description = "The column that names each row's machine, or where its arc ends.")
    @ChoicesProvider(LongChoices.class)
    @Effect(predicate = IsLong.class, type = Effect.EffectType.SHOW)
    String machineColumn = AUTOMATIC;

    @Widget(title = "Time column", description = "The column that holds the times.")
    @ChoicesProvider(LongChoices.class)
    @Effect(predicate = IsLong.class, type = Effect.EffectType.SHOW)
    String timeColumn = AUTOMATIC;

    @Widget(title = "Row labels", description = """
            What names the products. <i>Automatic</i> takes a column with a heading such as Product or Order no., or \
            else the first that holds names, or else the RowIDs unless they are KNIME's own Row0, Row1, …, or else \
            numbers the rows.""")
    @ChoicesProvider(LabelChoices.class)
    String labels = AUTOMATIC;

    @Widget(title = "Columns", description = """
            The columns that are read. Times may be numbers, durations, or text such as 1:30 and 90 min. Columns of \
            text, totals, order numbers and due dates are no machines: the node says which it left out.""")
    @ColumnFilterWidget(choicesProvider = AllColumnsProvider.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Override
    public ColumnFilter columns() {
        return columns;
    }

    @Override
    public String labels() {
        return Objects.requireNonNullElse(labels, AUTOMATIC);
    }

    @Override
    public Shape shape() {
        return layout;
    }

    @Override
    public Stream<String> longColumns() {
        return Stream.of(productColumn, machineColumn, timeColumn);
    }

    static final class LabelChoices implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return TableSettings.choices(input, 0, AUTOMATIC, ROW_ID);
        }
    }

    static final class LongChoices implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return TableSettings.choices(input, 0, AUTOMATIC);
        }
    }

    static final class ShapeReference implements ParameterReference<Shape> {}

    static final class IsLong implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer predicates) {
            return predicates.getEnum(ShapeReference.class).isOneOf(Shape.LONG);
        }
    }
}
