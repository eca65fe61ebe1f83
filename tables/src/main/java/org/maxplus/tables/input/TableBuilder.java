package org.maxplus.tables.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a table cell by cell, row after row, in eight bytes a cell. A bad cell is an {@link InputException}. */
public final class TableBuilder {
    /** The most rows, and the most columns, of a table. */
    public static final int MAX_LENGTH = 1_000_000;

    private static final long MAX_CELLS = 400_000_000;
    private static final int ROW_OVERHEAD_BYTES = 24;
    private static final int UNIQUE_DOUBLE_DIGITS = 15;
    private static final long[] NO_ROW = {};

    private final String name;
    private final Labels columns;
    private final MissingCells missing;
    private final long usableHeap;
    private final List<long[]> rows = new ArrayList<>();
    private final List<@Nullable String> rowLabels = new ArrayList<>();
    private final Landmarks landmarks = new Landmarks();
    private final CellParser parser = new CellParser();
    private final StringBuilder doubleText = new StringBuilder();
    private long[] cells = NO_ROW;
    private int row = -1;
    private int column;
    private boolean labelled;
    private long missingCells;

    public TableBuilder(String name, Labels columns, MissingCells missing) {
        this(name, columns, missing, Runtime.getRuntime().maxMemory());
    }

    TableBuilder(String name, Labels columns, MissingCells missing, long heap) {
        this.name = name;
        this.columns = columns;
        this.missing = missing;
        this.usableHeap = heap / 10 * 9;
        if (columns.size() == 0) {
            throw new InputException(name + " has no columns of numbers.");
        }
        if (columns.size() > MAX_LENGTH) {
            throw new InputException(name + " has more than 1,000,000 columns, which is the limit.");
        }
    }

    /** The refusal of a table that Java's heap has no room for. */
    public static InputException outOfMemory(String name) {
        return new InputException(
                name + " does not fit in the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use. A table takes 8 bytes a cell: raise Java's -Xmx setting.");
    }

    /** Refuses at once a table that will have too many rows, for callers that know their number. */
    public void expectRows(long count) {
        if (count > MAX_LENGTH) {
            throw new InputException(name + " has more than 1,000,000 rows, which is the limit.");
        }
        if (count * columns.size() > MAX_CELLS) {
            throw new InputException(name + " has more than 400 million cells, which is the limit.");
        }
        if (count * (ROW_OVERHEAD_BYTES + (long) Long.BYTES * columns.size()) > usableHeap) {
            throw outOfMemory(name);
        }
    }

    /** Begins the next row. One without a label goes by its number. */
    public void startRow(@Nullable String label) {
        requireFullRow();
        expectRows(rows.size() + 1L);
        try {
            cells = new long[columns.size()];
            rows.add(cells);
            rowLabels.add(label);
        } catch (OutOfMemoryError e) {
            rows.clear();
            throw outOfMemory(name);
        }
        labelled |= label != null;
        row++;
        column = 0;
    }

    public void addLong(long value) {
        requireRoom();
        if (value > Decimals.MAX_UNITS || value < -Decimals.MAX_UNITS) {
            throw tooLarge(Long.toString(value));
        }
        landmarks.noteNumber(row, column, value, 0);
        cells[column++] = value;
    }

    /** Adds the shortest decimal that gives this double, so 0.1 is one tenth. Minus infinity is ε. */
    public void addDouble(double value) {
        requireRoom();
        if (value == Double.NEGATIVE_INFINITY) {
            addEpsilon();
            return;
        }
        // No two decimals of 15 digits give the same double, so the first that gives this one is the shortest.
        for (int places = 0; places <= UNIQUE_DOUBLE_DIGITS; places++) {
            double unit = Decimals.powerOfTen(places);
            double digits = Math.rint(value * unit);
            if (Math.abs(digits) <= Decimals.MAX_UNITS && digits / unit == value) {
                addNumber(Decimals.pack((long) digits, places), places, null);
                return;
            }
        }
        doubleText.setLength(0);
        addText(doubleText.append(value));
    }

    /** Adds a number with a decimal point, a spelling of ε, or a mark for a missing value. */
    public void addText(CharSequence text) {
        addText(text, text);
    }

    /** Adds a cell that the caller has rewritten with a decimal point; messages quote it as it was written. */
    public void addText(CharSequence text, CharSequence written) {
        requireRoom();
        CellParser.Kind kind = parser.parse(text);
        if (kind == CellParser.Kind.NUMBER) {
            addNumber(parser.packed(), parser.places(), written);
        } else if (kind == CellParser.Kind.EPSILON) {
            addEpsilon();
        } else if (kind == CellParser.Kind.MISSING) {
            addMissing();
        } else if (kind == CellParser.Kind.TOO_LARGE) {
            throw tooLarge(written);
        } else if (kind == CellParser.Kind.PLUS_INFINITY) {
            throw refusal(Messages.quote(written) + " is plus infinity, which no entry can be. For ε write -inf.");
        } else {
            throw refusal(Messages.quote(written) + " is not a number. Write a number, or -inf for ε.");
        }
    }

    public void addMissing() {
        requireRoom();
        if (missing == MissingCells.ERROR) {
            throw refusal("the value is missing, and missing cells are set to be an error. For ε write -inf.");
        }
        missingCells++;
        addEpsilon();
    }

    /** The refusal of the cell that would be added next. */
    public InputException refusal(String cause) {
        return new InputException(Messages.place(name, row, rowLabels.get(row), column, columns) + ": " + cause);
    }

    public RawTable build() {
        return build("", List.of());
    }

    /** The table, with a line on how it was read and what the user should know about that. */
    public RawTable build(String reading, List<String> warnings) {
        requireFullRow();
        if (rows.isEmpty()) {
            throw new InputException(name + " has no rows of numbers.");
        }
        Table.Facts facts = new Table.Facts(name, rowLabels(), columns, missingCells, reading, List.copyOf(warnings));
        RawTable table = new RawTable(facts, landmarks, rows.toArray(new long[0][]));
        // A builder that is still in reach must not keep alive the rows that the table hands over.
        rows.clear();
        return table;
    }

    private Labels rowLabels() {
        if (!labelled) {
            return Labels.numbered(rows.size());
        }
        List<String> names = new ArrayList<>(rows.size());
        for (String label : rowLabels) {
            names.add(label == null ? Integer.toString(names.size() + 1) : label);
        }
        return Labels.of(names);
    }

    private void addNumber(long packed, int places, @Nullable CharSequence written) {
        landmarks.noteNumber(row, column, Decimals.digits(packed), Decimals.scale(packed));
        landmarks.notePlaces(row, column, packed, places, written);
        cells[column++] = packed;
    }

    private void addEpsilon() {
        landmarks.noteEpsilon(row, column);
        cells[column++] = NumberTable.EPSILON;
    }

    private InputException tooLarge(CharSequence written) {
        return refusal(Messages.quote(written) + " is too large. Entries lie between -10^15 and 10^15;"
                + " for ε write -inf.");
    }

    private void requireRoom() {
        if (column == cells.length) {
            throw row < 0 ? new IllegalStateException("No row has been started") : wrongLength("more");
        }
    }

    private void requireFullRow() {
        if (column < cells.length) {
            throw wrongLength("fewer");
        }
    }

    private InputException wrongLength(String comparison) {
        return new InputException(name + ", " + Messages.position("row", row, rowLabels.get(row)) + " has " + comparison
                + " cells than the table's " + Messages.count(columns.size(), "column") + ".");
    }
}
