package org.maxplus.tables.input;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.cells.Decimals;
import org.maxplus.tables.input.cells.Token;

/** A table as read, each number with its own decimal places, until {@link Precision#align} takes its cells. */
public final class RawTable extends Table {
    /** Gives a number another value. Both are packed, and the result may be out of range. */
    public interface Rewrite {
        long apply(int row, long packed);
    }

    /** Whether the numbers are seconds. */
    boolean inSeconds;
    /** The seconds in the unit that the headings of plain numbers name, or 0. */
    int headingUnit;

    private long[][] cells;
    private @Nullable Records limits;
    private @Nullable RawTable tokens;
    private List<Token> written = List.of();
    private String lineName = "";
    private List<String> rowLines = List.of();

    RawTable(Facts facts, @Nullable Entries entries, Landmarks landmarks, long[][] cells) {
        super(facts, entries, landmarks);
        this.cells = cells;
    }

    /** The due dates and windows that stood beside the times, after a first column of the products' labels. */
    public Optional<Records> limits() {
        return Optional.ofNullable(limits);
    }

    public RawTable withLimits(@Nullable Records beside) {
        limits = beside;
        return this;
    }

    /** For a table of arcs with a column of tokens, those: the same entries in the same order. */
    public Optional<RawTable> tokens() {
        return Optional.ofNullable(tokens);
    }

    public RawTable withTokens(@Nullable RawTable counts) {
        tokens = counts;
        return this;
    }

    /** For a column of limits, its cells as they were written, since a date is told from a duration by that. */
    public List<Token> written() {
        return written;
    }

    public RawTable withWritten(List<Token> tokens) {
        written = List.copyOf(tokens);
        return this;
    }

    /** What the user calls this line in a file that holds both, or empty. */
    public String lineName() {
        return lineName;
    }

    public RawTable withLineName(String name) {
        lineName = name;
        return this;
    }

    /** Whether this is the output of a task, read back with a column for each of its vectors. */
    public boolean isResult() {
        return !rowLines.isEmpty();
    }

    /** For such a result, the line of each row, which is empty text if it has no lines. */
    public List<String> rowLines() {
        return rowLines;
    }

    public RawTable withRowLines(List<String> lines) {
        rowLines = List.copyOf(lines);
        return this;
    }

    public void warn(String warning) {
        facts.warnings().add(warning);
    }

    /** Changes every number in place. */
    public void rewrite(Rewrite change) {
        Landmarks fresh = new Landmarks();
        for (int row = 0; row < rowCount(); row++) {
            long[] values = cells[entries == null ? row : 0];
            int end = entries == null ? values.length : entries.start(row + 1);
            for (int i = entries == null ? 0 : entries.start(row); i < end; i++) {
                int column = entries == null ? i : entries.column(i);
                if (values[i] != NumberTable.EPSILON) {
                    values[i] = change.apply(row, values[i]);
                    if (values[i] == Decimals.NONE) {
                        throw new InputException(place(row, column) + ": the time is more than 10^15 seconds.");
                    }
                    fresh.note(row, column, values[i]);
                }
            }
        }
        Landmarks.Cell epsilon = landmarks.firstEpsilon();
        if (epsilon != null) {
            fresh.noteEpsilon(epsilon.row(), epsilon.column());
        }
        landmarks = fresh;
    }

    long[][] takeCells() {
        if (cells.length == 0) {
            throw new IllegalStateException(name() + " has been aligned already");
        }
        long[][] taken = cells;
        cells = new long[0][];
        return taken;
    }
}
