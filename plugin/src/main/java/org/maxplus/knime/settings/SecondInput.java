package org.maxplus.knime.settings;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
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
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;

/** How the table at the second port is read. */
@LoadDefaultsForAbsentFields
@Layout(Sections.SecondInput.class)
public final class SecondInput implements TableSettings {
    @Widget(title = "Layout", description = "Whether the machines are columns, or are named in a column.")
    @ValueSwitchWidget
    @ValueReference(ShapeReference.class)
    Shape layout = Shape.AUTOMATIC;

    @Widget(title = "Product column", description = "The column that names the product of each row.")
    @ChoicesProvider(LongChoices.class)
    @Effect(predicate = IsLong.class, type = Effect.EffectType.SHOW)
    String productColumn = AUTOMATIC;

    @Widget(title = "Machine column", description = "The column that names the machine of each row.")
    @ChoicesProvider(LongChoices.class)
    @Effect(predicate = IsLong.class, type = Effect.EffectType.SHOW)
    String machineColumn = AUTOMATIC;

    @Widget(title = "Time column", description = "The column that holds the times.")
    @ChoicesProvider(LongChoices.class)
    @Effect(predicate = IsLong.class, type = Effect.EffectType.SHOW)
    String timeColumn = AUTOMATIC;

    @Widget(title = "Row labels", description = """
            What names the rows of the second input, as for the first. Rows are paired by label if both tables have \
            the same labels, and otherwise by position.""")
    @ChoicesProvider(LabelChoices.class)
    String labels = AUTOMATIC;

    @Widget(title = "Columns", description = "The columns that are read, as for the first input.")
    @ColumnFilterWidget(choicesProvider = ColumnChoices.class)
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

    static final class ColumnChoices implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return TableSettings.columnsAt(input, 1).toList();
        }
    }

    static final class LabelChoices implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return TableSettings.choices(input, 1, AUTOMATIC, ROW_ID);
        }
    }

    static final class LongChoices implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return TableSettings.choices(input, 1, AUTOMATIC);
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
