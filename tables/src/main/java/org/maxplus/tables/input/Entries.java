package org.maxplus.tables.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlusMatrix;

/** The places of a table's cells where it lists them one by one: collected in any order, then sorted by row. */
final class Entries {
    private int[] rows = new int[64];
    private int[] columns = new int[64];
    private int[] lines = new int[64];
    private int count;
    /** Once sorted, where each row's entries begin. */
    private int[] starts = {};

    /** Whether a place may have several entries, as parallel arcs do. They keep their order. */
    final boolean areArcs;

    Entries(boolean areArcs) {
        this.areArcs = areArcs;
    }

    /** Returns the entry's index. */
    int add(int row, int column, int line) {
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, count + count / 2);
            columns = Arrays.copyOf(columns, rows.length);
            lines = Arrays.copyOf(lines, rows.length);
        }
        rows[count] = row;
        columns[count] = column;
        lines[count] = line;
        return count++;
    }

    /**
     * Sorts the entries by row and then by column, and returns their values in that order.
     *
     * @param lineWord what the source calls its lines
     * @throws InputException if a place has two entries
     */
    long[] sort(long[] values, Table.Facts table, String lineWord) {
        starts = new int[table.rows().size() + 1];
        for (int i = 0; i < count; i++) {
            starts[rows[i] + 1]++;
        }
        for (int row = 1; row < starts.length; row++) {
            starts[row] += starts[row - 1];
        }
        int[] next = starts.clone();
        long[] sorted = new long[count];
        for (int i = 0; i < count; i++) {
            sorted[next[rows[i]]++] = (long) columns[i] << Integer.SIZE | i;
        }
        int[] sortedColumns = new int[count];
        for (int row = 0; row + 1 < starts.length; row++) {
            Arrays.sort(sorted, starts[row], starts[row + 1]);
            int before = -1;
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                int entry = (int) sorted[k];
                if (!areArcs && before >= 0 && columns[before] == columns[entry]) {
                    String place =
                            Messages.place(table.name(), row, table.rows().get(row), columns[entry], table.columns());
                    throw new InputException(place + ": this pair has two times, on " + lineWord + "s " + lines[before]
                            + " and " + lines[entry] + ". Keep one of them.");
                }
                sortedColumns[k] = columns[entry];
                sorted[k] = values[entry];
                before = entry;
            }
        }
        columns = sortedColumns;
        rows = new int[0];
        lines = rows;
        return sorted;
    }

    int start(int row) {
        return starts[row];
    }

    int column(int index) {
        return columns[index];
    }

    /** Negative if there is no such entry. */
    int indexOf(int row, int column) {
        return Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
    }

    void noteFirstEpsilon(long[] values, int columnCount, Landmarks landmarks) {
        for (int row = 0; row + 1 < starts.length; row++) {
            for (int column = 0; column < columnCount; column++) {
                int index = starts[row] + column;
                if (index == starts[row + 1] || columns[index] != column || values[index] == NumberTable.EPSILON) {
                    landmarks.noteEpsilon(row, column);
                    return;
                }
            }
        }
    }

    /** See {@link NumberTable#take}. */
    MaxPlusMatrix toMatrix(long[] values, int[] rowOrder, int @Nullable [] columnOrder, int width, int decimals) {
        int[] moved = new int[width];
        for (int j = 0; j < width; j++) {
            moved[columnOrder == null ? j : columnOrder[j]] = j;
        }
        MaxPlusMatrix.Builder matrix = MaxPlusMatrix.builder(rowOrder.length, width, decimals);
        for (int i = 0; i < rowOrder.length; i++) {
            if (rowOrder[i] >= 0) {
                long greatest = NumberTable.EPSILON;
                for (int first = starts[rowOrder[i]], k = first; k < starts[rowOrder[i] + 1]; k++) {
                    greatest = k > first && columns[k] == columns[k - 1] ? Math.max(greatest, values[k]) : values[k];
                    matrix.set(i, moved[columns[k]], greatest);
                }
            }
        }
        return matrix.build();
    }
}
