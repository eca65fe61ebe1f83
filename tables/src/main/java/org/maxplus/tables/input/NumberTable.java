package org.maxplus.tables.input;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlusMatrix;

/** A table of whole units of the decimal place that {@link Precision#align} chose, at most 10¹⁵ in magnitude. */
public final class NumberTable extends Table {
    public static final long EPSILON = Long.MIN_VALUE;

    private static final long[] TAKEN = {EPSILON};

    private final long[][] cells;

    NumberTable(RawTable source, long[][] cells) {
        super(source.facts, source.entries, source.landmarks);
        this.cells = cells;
    }

    public long get(int row, int column) {
        if (entries == null) {
            return row(row)[column];
        }
        int index = entries.indexOf(row, column);
        return index < 0 ? EPSILON : cells[0][index];
    }

    /** Takes the entries of a table that lists them. */
    public interface EntryVisitor {
        void visit(int index, int row, int column, long value);
    }

    /** Row by row, parallel ones included. */
    public void forEachEntry(EntryVisitor visitor) {
        Entries listed = Objects.requireNonNull(entries);
        for (int row = 0; row < rowCount(); row++) {
            for (int index = listed.start(row); index < listed.start(row + 1); index++) {
                visitor.visit(index, row, listed.column(index), entry(index));
            }
        }
    }

    public long entry(int index) {
        return row(0)[index];
    }

    /** Whether a cell is ε because nothing was written for it. */
    public boolean wasMissing(int row, int column) {
        return entries == null ? facts.missing().get(row * columnCount() + column) : get(row, column) == EPSILON;
    }

    /**
     * Hands the cells over to a matrix and forgets them, so that the table is not held twice.
     *
     * @param rows for each row of the matrix, the table's row; −1 for one that is all ε
     * @param columns for each column of the matrix, the table's column; null to keep their order
     */
    public MaxPlusMatrix take(int[] rows, int @Nullable [] columns, int decimals) {
        if (entries != null) {
            long[] values = row(0);
            cells[0] = TAKEN;
            return entries.toMatrix(values, rows, columns, columnCount(), decimals);
        }
        long[] empty = new long[columnCount()];
        Arrays.fill(empty, EPSILON);
        long[][] taken = new long[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            long[] row = rows[i] < 0 ? empty : row(rows[i]);
            taken[i] = columns == null
                    ? row
                    : Arrays.stream(columns).mapToLong(j -> row[j]).toArray();
            if (rows[i] >= 0) {
                cells[rows[i]] = TAKEN;
            }
        }
        return MaxPlusMatrix.ofUnits(taken, decimals);
    }

    /** The place of the first ε, row by row. */
    public Optional<String> firstEpsilon() {
        Landmarks.Cell cell = landmarks.firstEpsilon();
        return cell == null ? Optional.empty() : Optional.of(place(cell));
    }

    /** The place of the number of greatest magnitude, or of the first cell where all are ε. */
    public String largestCell() {
        return place(landmarks.largest());
    }

    private long[] row(int row) {
        if (cells[row] == TAKEN) {
            throw new IllegalStateException("Row " + row + " of " + name() + " has been taken");
        }
        return cells[row];
    }
}
