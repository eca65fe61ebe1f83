package org.maxplus.tables.input.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.clues.Pivoted;

/**
 * Warns where a wide table is read as it stands, but may mean something else.
 *
 * @param labels the column of labels, or {@link LabelRule#NONE}
 * @param machines the columns that are read
 * @param rows the rows that are read
 */
record Doubts(CellGrid grid, ColumnProfile[] profiles, Account account, int labels, int[] machines, int[] rows) {
    private static final int LEAST_KEY = 1000;
    private static final int FEWEST_ENTRIES = 4;

    void ofAnyTable() {
        if (grid.isTransposed()) {
            return;
        }
        int comment = grid.sheet.notes().doubtfulComment();
        if (labelled() && comment > 0 && comment >= grid.sheet.number(grid.source(0)) - (grid.hasHeader() ? 1 : 0)) {
            account.warn("line " + comment + " was skipped as a comment. If it is a row, put its label in quotes.");
        }
        if (grid.hasHeader() && account.options.header == null) {
            unnamedColumns();
        }
    }

    void ofTimes() {
        ReadOptions options = account.options;
        if (labelled() && !grid.isTyped()) {
            lastRows();
        }
        if (options.form != ReadOptions.Form.WIDE && (listsEntries() || numbersMachines())) {
            account.warn(
                    "each column was read as a machine, although the rows look like those of a long table. If it is one, "
                            + account.advise(Advice.LONG) + "; if not, " + account.advise(Advice.WIDE) + ".");
        } else if (!labelled()
                && options.labels == null
                && !options.names(options.keep, grid.title(machines[0]))
                && startsWithKeys()) {
            account.warn("the column " + Messages.quote(grid.title(machines[0]))
                    + " was read as a machine, although its numbers are far above the rest. If it holds labels, "
                    + account.advise(Advice.LABELS) + ".");
        }
    }

    void ofLine() {
        ReadOptions options = account.options;
        doubledMachine();
        if (labelled()
                && !grid.isTransposed()
                && options.labels == null
                && options.labelColumn == null
                && rowsAreMachines()) {
            account.warn("each row was read as a product, although the labels stand below "
                    + Messages.quote(grid.heading(labels)) + ". If the rows are machines, "
                    + account.advise(Advice.TRANSPOSE) + ".");
        }
    }

    private boolean labelled() {
        return labels != LabelRule.NONE;
    }

    /** A Joiner keeps a column of both its inputs, and a Pivot makes one for each aggregation. */
    private void doubledMachine() {
        Map<String, String> seen = new HashMap<>();
        for (int column : machines) {
            String heading = grid.heading(column);
            String twin = seen.putIfAbsent(Pivoted.original(heading), heading);
            if (twin != null && !twin.equals(heading) && !account.options.names(account.options.keep, heading)) {
                account.readAs("column", List.of(twin, heading), ", although they may be the same one");
                return;
            }
        }
    }

    private void unnamedColumns() {
        int[] unnamed = Arrays.stream(machines)
                .filter(c -> grid.heading(c).isEmpty() && profiles[c].values > 0)
                .toArray();
        if (unnamed.length == machines.length) {
            throw account.refusal(", " + grid.place(-1, unnamed[0]) + ": the first row has text like a header, but"
                    + " none above the numbers. Give --header or --no-header.");
        }
        if (unnamed.length > 0) {
            account.warn("column " + (unnamed[0] + 1) + " has no heading, and was read as a machine. To leave it"
                    + " out, give --skip " + (unnamed[0] + 1) + ".");
        }
    }

    /** Notes and settings are written below a table. */
    private void lastRows() {
        int last = rows[rows.length - 1];
        int[] gaps = IntStream.range(1, rows.length)
                .filter(i -> grid.followsEmptyRow(rows[i]))
                .limit(2)
                .toArray();
        if (Arrays.stream(machines).allMatch(c -> grid.cell(last, c) == CellCodes.BLANK)) {
            account.warn("the last row, " + Messages.quote(grid.label(last, labels))
                    + ", was read as a product without times. If it is a note, " + account.advise(Advice.SKIP_ROW)
                    + ".");
        } else if (gaps.length == 1 && 2 * gaps[0] > rows.length && !Headings.isTotal(grid.label(last, labels))) {
            List<String> apart = Arrays.stream(rows, gaps[0], rows.length)
                    .mapToObj(r -> grid.label(r, labels))
                    .filter(label -> !Headings.isOtherRow(label) && !account.options.names(account.options.keep, label))
                    .toList();
            account.readAs("row", apart, ", below an empty row");
        }
    }

    /** A table of machines against themselves has the same labels both ways. */
    private boolean rowsAreMachines() {
        String first = Labels.key(grid.label(rows[0], labels));
        return machines.length > 1
                && Headings.isMachine(grid.heading(labels).split("[/\\\\]", -1)[0])
                && Arrays.stream(machines)
                        .noneMatch(c -> Labels.key(grid.heading(c)).equals(first));
    }

    /** Three columns, of which the first two number every row and some columns, in order. */
    private boolean listsEntries() {
        if (grid.width() != 3
                || !profiles[0].holdsIntegers()
                || !profiles[1].holdsIntegers()
                || rows.length < FEWEST_ENTRIES) {
            return false;
        }
        return listsEntries(0, 1) || listsEntries(1, 0);
    }

    private boolean listsEntries(int outer, int inner) {
        Set<Long> inGroup = new HashSet<>();
        long first = grid.cell(rows[0], outer);
        long group = first;
        for (int row : rows) {
            if (grid.cell(row, outer) == group + 1) {
                group++;
                inGroup.clear();
            }
            long member = grid.cell(row, inner);
            if (grid.cell(row, outer) != group || member < 0 || member > rows.length || !inGroup.add(member)) {
                return false;
            }
        }
        return (first == 0 || first == 1) && group > first && 3 * (group - first + 1) <= 2L * rows.length;
    }

    /** A column of whole numbers that is headed "Machine", among others. */
    private boolean numbersMachines() {
        return grid.hasHeader()
                && grid.width() > 2
                && !grid.cornerless
                && Arrays.stream(machines)
                        .anyMatch(c -> profiles[c].holdsIntegers()
                                && Headings.isMachine(grid.heading(c))
                                && !account.options.names(account.options.keep, grid.heading(c)));
    }

    /** Different whole numbers of four digits or more, each ten times any other whole number in the table. */
    private boolean startsWithKeys() {
        ColumnProfile first = profiles[machines[0]];
        if (!grid.hasHeader() || machines.length < 2 || rows.length < 2 || !first.holdsIntegers()) {
            return false;
        }
        long least = Arrays.stream(rows)
                .mapToLong(r -> grid.cell(r, machines[0]))
                .min()
                .orElseThrow();
        return least >= LEAST_KEY
                && CellCodes.isInteger(least)
                && !first.hasRepeats()
                && Arrays.stream(rows)
                        .allMatch(r -> Arrays.stream(machines)
                                .skip(1)
                                .mapToLong(c -> grid.cell(r, c))
                                .allMatch(cell -> !CellCodes.isInteger(cell) || cell <= least / 10));
    }
}
