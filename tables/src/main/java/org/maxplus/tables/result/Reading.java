package org.maxplus.tables.result;

import java.util.List;
import org.maxplus.tables.input.Table;

/**
 * How a task's input was read.
 *
 * @param decimals the decimal places that the tables were brought to
 * @param times what the numbers of the tables, and so of the answer, count
 */
public record Reading(List<Table> tables, int decimals, List<String> warnings, TimeScale times) {
    public static final Reading NOTHING = new Reading(List.of(), 0, List.of(), TimeScale.PLAIN);

    /** How many missing cells were read as ε. */
    public long missingCells() {
        return tables.stream().mapToLong(Table::missingCells).sum();
    }
}
