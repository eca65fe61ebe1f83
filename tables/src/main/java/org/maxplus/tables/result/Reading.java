package org.maxplus.tables.result;

import java.util.List;
import org.maxplus.tables.input.Table;

/**
 * How a task's input was read.
 *
 * @param decimals the decimal places that the tables were brought to
 */
public record Reading(List<Table> tables, int decimals, List<String> warnings) {
    public static final Reading NOTHING = new Reading(List.of(), 0, List.of());

    /** How many missing cells were read as ε. */
    public long missingCells() {
        return tables.stream().mapToLong(Table::missingCells).sum();
    }
}
