package org.maxplus.knime.node;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.maxplus.knime.settings.TableSettings;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.start.StartResult;

/**
 * The part that each column of an input plays.
 *
 * @param port what messages call the input
 * @param numbers the columns to read, by index
 * @param label the column that names the rows, or {@link #AUTOMATIC} or {@link #ROW_ID}
 */
public record ChosenColumns(String port, DataTableSpec spec, List<Integer> numbers, int label) {
    static final int AUTOMATIC = -1;
    static final int ROW_ID = -2;

    static ChosenColumns of(String port, DataTableSpec spec, TableSettings settings) {
        String[] lost = settings.columns().getMissingSelectedFromFullSpec(spec);
        if (lost.length > 0) {
            throw noSuchColumn(port, lost[0], "columns");
        }
        int label = labelColumn(port, spec, settings.labels());
        List<Integer> numbers = Arrays.stream(settings.columns().filterFromFullSpec(spec))
                .map(spec::findColumnIndex)
                .filter(column -> column != label)
                .toList();
        return new ChosenColumns(port, spec, numbers, label).checked();
    }

    /** All the columns of a port that has no settings. The Initial Vector node's "Machine" always names the rows. */
    static ChosenColumns ofVectors(String port, DataTableSpec spec) {
        int machine = spec.findColumnIndex(StartResult.MACHINE);
        List<Integer> numbers = IntStream.range(0, spec.getNumColumns())
                .filter(column -> column != machine)
                .boxed()
                .toList();
        return new ChosenColumns(port, spec, numbers, machine < 0 ? AUTOMATIC : machine).checked();
    }

    /** The names of the columns of numbers, unless it takes the data to tell whether one of them holds the labels. */
    public Optional<Labels> knownNames() {
        boolean open = label == AUTOMATIC
                && numbers.stream().anyMatch(column -> !type(column).isCompatible(DoubleValue.class));
        return open ? Optional.empty() : Optional.of(names());
    }

    Labels names() {
        return Labels.of(numbers.stream().map(this::name).toList());
    }

    String name(int column) {
        return spec.getColumnSpec(column).getName();
    }

    ChosenColumns labelledBy(int column) {
        return new ChosenColumns(
                port, spec, numbers.stream().filter(other -> other != column).toList(), column);
    }

    private ChosenColumns checked() {
        if (numbers.isEmpty()) {
            throw new InputException(port + " has no columns of numbers.");
        }
        for (int column : numbers) {
            if (!canHoldNumbers(type(column))) {
                throw new InputException(port + ", column " + Messages.quote(name(column)) + " is of type "
                        + type(column).toPrettyString() + ", which holds no numbers. Leave it out.");
            }
        }
        return this;
    }

    private DataType type(int column) {
        return spec.getColumnSpec(column).getType();
    }

    private static boolean canHoldNumbers(DataType type) {
        // A column of mixed or only missing cells has no cell class, and is judged cell by cell.
        return type.getCellClass() == null
                || type.isMissingValueType()
                || (!type.isCompatible(BooleanValue.class)
                        && (type.isCompatible(DoubleValue.class) || type.isCompatible(StringValue.class)));
    }

    private static int labelColumn(String port, DataTableSpec spec, String choice) {
        if (choice.equals(TableSettings.AUTOMATIC)) {
            return AUTOMATIC;
        }
        if (choice.equals(TableSettings.ROW_ID)) {
            return ROW_ID;
        }
        if (!spec.containsName(choice)) {
            throw noSuchColumn(port, choice, "row labels");
        }
        return spec.findColumnIndex(choice);
    }

    private static InputException noSuchColumn(String port, String column, String setting) {
        return new InputException(
                port + " has no column " + Messages.quote(column) + ". Choose its " + setting + " again.");
    }
}
