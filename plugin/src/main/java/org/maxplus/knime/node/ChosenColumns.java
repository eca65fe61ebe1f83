package org.maxplus.knime.node;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.maxplus.knime.settings.NumberSettings;
import org.maxplus.knime.settings.TableSettings;
import org.maxplus.knime.webui.StoredParameters;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.clues.OwnOutput;
import org.maxplus.tables.start.StartResult;

/**
 * The columns of an input that are read, and what the dialog says about them.
 *
 * @param port what messages call the input
 * @param read the columns, by index
 * @param warnings on columns that are left out or let in against what the user may expect
 */
public record ChosenColumns(
        String port, DataTableSpec spec, List<Integer> read, ReadOptions options, List<String> warnings) {
    static ChosenColumns of(String port, DataTableSpec spec, TableSettings settings, NumberSettings numbers) {
        String[] lost = settings.columns().getMissingSelectedFromFullSpec(spec);
        if (lost.length > 0) {
            throw noSuchColumn(port, lost[0], "columns");
        }
        ReadOptions options = settings.readOptions(numbers);
        Set<String> included = new HashSet<>(List.of(settings.columns().filterFromFullSpec(spec)));
        if (options.labelColumn != null) {
            included.add(present(port, spec, options.labelColumn, "row labels"));
        }
        options.longColumns.stream()
                .filter(column -> !column.isEmpty())
                .forEach(column -> included.add(present(port, spec, column, "product, machine and time columns")));
        ChosenColumns chosen = of(port, spec, included, options);
        chosen.warnOfRenamed(StoredParameters.listed(settings));
        return chosen;
    }

    /** All the columns of a port that has no settings of its own. */
    static ChosenColumns all(String port, DataTableSpec spec, NumberSettings numbers) {
        return of(port, spec, Set.of(spec.getColumnNames()), numbers.readOptions());
    }

    /** The same, where the Initial Vector node's "Machine" always names the rows. */
    static ChosenColumns ofVectors(String port, DataTableSpec spec, NumberSettings numbers) {
        ChosenColumns all = all(port, spec, numbers);
        all.options.labelColumn = spec.containsName(StartResult.MACHINE) ? StartResult.MACHINE : null;
        return all;
    }

    private static ChosenColumns of(String port, DataTableSpec spec, Set<String> included, ReadOptions options) {
        List<Integer> read = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        IntStream.range(0, spec.getNumColumns()).forEach(column -> {
            String name = spec.getColumnSpec(column).getName();
            DataType type = spec.getColumnSpec(column).getType();
            if (name.equals(options.labelColumn) || (included.contains(name) && isReadable(type))) {
                read.add(column);
            } else if (included.contains(name)) {
                warnings.add(port + ": the column " + Messages.quote(name) + " was left out, as its type "
                        + type.toPrettyString() + " holds no times.");
            }
        });
        return new ChosenColumns(port, spec, read, options, warnings);
    }

    /** KNIME's column filter lets in any column that it does not know, and so an excluded one under a new name. */
    private void warnOfRenamed(StoredParameters.ListedColumns listed) {
        List<String> gone = listed.excluded().stream()
                .filter(name -> !spec.containsName(name))
                .toList();
        if (gone.isEmpty()) {
            return;
        }
        Set<String> known = new HashSet<>(listed.included());
        List<String> unknown = besideLabels().stream()
                .map(this::name)
                .filter(name -> !known.contains(name))
                .toList();
        if (!unknown.isEmpty()) {
            warnings.add(port + " no longer has the excluded " + Messages.list(gone) + ", and the dialog has not seen "
                    + Messages.list(unknown) + ". If a column was renamed, exclude it again: it is being read.");
        }
    }

    /** Asked only of a table with rows, since an empty one has no such columns after a Pivot. */
    void requireTimes() {
        if (besideLabels().isEmpty()) {
            throw new InputException(port + " has no columns of numbers.");
        }
    }

    /** The names of the machines, unless it takes the data to tell which columns they are. */
    public Optional<Labels> knownNames() {
        List<Integer> columns = besideLabels();
        boolean known = options.form != ReadOptions.Form.LONG
                && OwnOutput.of(List.of(spec.getColumnNames())) == null
                && columns.stream().allMatch(column -> holdsNumbers(column) && isNamedLikeMachine(column));
        return known ? Optional.of(Labels.of(columns.stream().map(this::name).toList())) : Optional.empty();
    }

    List<Integer> besideLabels() {
        return read.stream()
                .filter(column -> !name(column).equals(options.labelColumn))
                .toList();
    }

    boolean isNamedLikeMachine(int column) {
        return Headings.saysNothing(name(column)) && !options.names(options.skip, name(column));
    }

    boolean holdsNumbers(int column) {
        return type(column).isCompatible(DoubleValue.class) && !type(column).isCompatible(BooleanValue.class);
    }

    String name(int column) {
        return spec.getColumnSpec(column).getName();
    }

    DataType type(int column) {
        return spec.getColumnSpec(column).getType();
    }

    /** Durations and dates are also strings. A column of mixed cells has no cell class, and is judged cell by cell. */
    private static boolean isReadable(DataType type) {
        return type.getCellClass() == null
                || type.isMissingValueType()
                || type.isCompatible(DoubleValue.class)
                || type.isCompatible(StringValue.class);
    }

    private static String present(String port, DataTableSpec spec, String column, String setting) {
        if (!spec.containsName(column)) {
            throw noSuchColumn(port, column, setting);
        }
        return column;
    }

    private static InputException noSuchColumn(String port, String column, String setting) {
        return new InputException(
                port + " has no column " + Messages.quote(column) + ". Choose its " + setting + " again.");
    }
}
