package org.maxplus.knime.node;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.TimeScale;

/** The cells that a node writes times in. KNIME holds a node to the types that it announces before it runs. */
enum TimeCells {
    NUMBERS,
    DURATIONS,
    /** Points in time are dates, and lengths are durations. */
    DATES,
    /** Only the data can tell, so nothing is announced. */
    OPEN;

    /**
     * What the inputs' columns show. A plain number cannot stand beside times with units, so one machine decides.
     *
     * @param takesDates whether limits can make dates of the times, and give the units in headings a meaning
     */
    static TimeCells expected(List<ChosenColumns> inputs, boolean takesDates) {
        if (inputs.isEmpty()) {
            return NUMBERS;
        }
        ChosenColumns first = inputs.get(0);
        List<Integer> machines =
                first.besideLabels().stream().filter(first::isNamedLikeMachine).toList();
        boolean numbers = machines.stream().anyMatch(first::holdsNumbers);
        if (first.options().unitSeconds != 0
                || (!numbers && machines.stream().anyMatch(column -> holdsDurations(first, column)))) {
            return takesDates ? OPEN : DURATIONS;
        }
        Set<Integer> units = inputs.stream()
                .flatMap(input -> input.besideLabels().stream().map(input::name))
                .map(Headings::unit)
                .filter(unit -> unit != 0)
                .collect(Collectors.toSet());
        boolean unitsMayCount = units.size() > (takesDates ? 0 : 1)
                || first.read().stream().anyMatch(column -> Headings.isUnit(first.name(column)))
                || inputs.stream()
                        .anyMatch(input -> input.read().stream().anyMatch(column -> holdsDurations(input, column)));
        return numbers && !unitsMayCount ? NUMBERS : OPEN;
    }

    /** The cells for a result's times, given that these were announced. */
    TimeCells settled(TimeScale times) {
        if (this != OPEN) {
            return this;
        }
        return times.kind() == TimeScale.Kind.DATE ? DATES : times.hasUnit() ? DURATIONS : NUMBERS;
    }

    DataType type(Column column) {
        if (this == DATES && column.type() == Column.Type.TIME) {
            return LocalDateTimeCellFactory.TYPE;
        }
        return this == DATES || this == DURATIONS ? DurationCellFactory.TYPE : DoubleCell.TYPE;
    }

    private static boolean holdsDurations(ChosenColumns input, int column) {
        return !input.type(column).isMissingValueType() && input.type(column).isCompatible(DurationValue.class);
    }
}
