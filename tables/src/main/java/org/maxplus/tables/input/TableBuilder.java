package org.maxplus.tables.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.CellParser;
import org.maxplus.tables.input.cells.Decimals;

/**
 * Collects the numbers of a table whose labels are known: row after row, or entry by entry with ε for the rest. A bad
 * cell is an {@link InputException}.
 */
public final class TableBuilder {
    /** The most rows, and the most columns, of a table. */
    public static final int MAX_LENGTH = 1_000_000;

    public static final long MAX_CELLS = 400_000_000;

    private static final String NOT_USED = " For a machine that is not used, write -inf.";

    private final String name;
    private final Labels rows;
    private final Labels columns;
    private final ReadOptions options;
    private final long[] absent;
    private final List<long[]> filled = new ArrayList<>();
    private final Landmarks landmarks = new Landmarks();
    private final CellParser parser = new CellParser();
    private final BitSet missing = new BitSet();
    private @Nullable Entries entries;
    private String lineWord = "line";
    private long[] cells = {};
    private int next;
    private int row = -1;
    private int column;
    private long missingCells;
    private boolean inSeconds;
    private int headingUnit;

    public TableBuilder(String name, Labels rows, Labels columns, ReadOptions options) {
        this.name = name;
        this.rows = rows;
        this.columns = columns;
        this.options = options;
        requireLength(name, columns.size(), "columns");
        requireLength(name, rows.size(), "rows");
        absent = options.absentNumbers();
    }

    /** A builder that takes each cell after {@link #startEntry}. Messages call the source's lines by the given word. */
    public static TableBuilder ofEntries(
            String name, Labels rows, Labels columns, ReadOptions options, String lineWord) {
        TableBuilder builder = new TableBuilder(name, rows, columns, options);
        builder.entries = new Entries(false);
        builder.lineWord = lineWord;
        return builder;
    }

    /** The same for a square table that may have parallel entries. */
    public static TableBuilder ofArcs(String name, Labels nodes, ReadOptions options) {
        TableBuilder builder = new TableBuilder(name, nodes, nodes, options);
        builder.entries = new Entries(true);
        return builder;
    }

    public static void requireLength(String name, long length, String what) {
        if (length == 0) {
            throw new InputException(name + " has no " + what + " of numbers.");
        }
        if (length > MAX_LENGTH) {
            throw new InputException(name + " has more than 1,000,000 " + what + ", which is the limit.");
        }
    }

    /** Refuses a table with this many cells, for readers to call before they hold them all. */
    public static void requireRoom(String name, long cells) {
        if (cells > MAX_CELLS) {
            throw new InputException(name + " has more than 400 million cells, which is the limit.");
        }
        if (cells * Long.BYTES > Runtime.getRuntime().maxMemory() / 10 * 9) {
            throw outOfMemory(name);
        }
    }

    /** The refusal of a table that Java's heap has no room for. */
    public static InputException outOfMemory(String name) {
        return new InputException(
                name + " does not fit in the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use. A table takes 8 bytes a cell: raise Java's -Xmx setting.");
    }

    /** Says that the numbers are seconds, or else gives the seconds in the unit that their headings name, or 0. */
    public void setUnit(boolean seconds, int unitOfHeadings) {
        inSeconds = seconds;
        headingUnit = seconds ? 0 : unitOfHeadings;
    }

    public void startRow() {
        startRow(new long[columns.size()]);
    }

    /** Begins the next row, in the given array if that has the right length. */
    public void startRow(long[] spare) {
        cells = spare.length == columns.size() ? spare : new long[columns.size()];
        filled.add(cells);
        row++;
        column = 0;
        next = 0;
    }

    public void startEntry(int entryRow, int entryColumn, int line) {
        row = entryRow;
        column = entryColumn;
        next = Objects.requireNonNull(entries).add(row, column, line);
        if (next == cells.length) {
            cells = Arrays.copyOf(cells, Math.max(64, next + next / 2));
        }
    }

    /** Adds up to this many packed numbers for as long as they are integers, and returns how many were. */
    public int addIntegers(long[] packed, int from, int most) {
        int count = 0;
        int largestAt = 0;
        long largest = -1;
        for (; count < most && Decimals.scale(packed[from + count]) == 0; count++) {
            long magnitude = Math.abs(packed[from + count]);
            if (magnitude > largest) {
                largest = magnitude;
                largestAt = count;
            }
        }
        if (count > 0) {
            landmarks.noteNumber(row, column + largestAt, packed[from + largestAt], 0);
        }
        System.arraycopy(packed, from, cells, next, count);
        column += count;
        next += count;
        return count;
    }

    /** Adds a number as {@link Decimals} packs it, with no zeros at the end of its decimals. */
    public void addPacked(long packed) {
        landmarks.note(row, column++, packed);
        cells[next++] = packed;
    }

    /** Adds a number of units of the given length. */
    public void addSeconds(long packed, int unitSeconds) {
        long seconds = Decimals.times(packed, unitSeconds);
        if (seconds == Decimals.NONE) {
            throw refusal("the time is too large: it is more than 10^15 seconds.");
        }
        addPacked(seconds);
    }

    /** Adds a plain number with a decimal point, a spelling of ε, or a mark for a missing value. */
    public void addText(CharSequence text) {
        CellKind kind = parser.parse(text);
        long packed = kind == CellKind.NUMBER ? Decimals.shortest(parser.packed()) : Decimals.NONE;
        if (Arrays.binarySearch(absent, packed) >= 0
                || (kind != CellKind.NUMBER && options.absent.stream().anyMatch(text.toString()::equalsIgnoreCase))) {
            addOther(CellKind.EPSILON, text);
        } else if (kind != CellKind.NUMBER) {
            addOther(kind, text);
        } else if (options.unitSeconds == 0) {
            landmarks.notePlaces(row, column, packed, parser.places(), text);
            addPacked(packed);
        } else {
            inSeconds = true;
            addSeconds(packed, options.unitSeconds);
        }
    }

    /** Adds a cell that holds no number: it is ε, missing or refused. */
    public void addOther(CellKind kind, CharSequence text) {
        if (kind.isAbsent() && options.missing == MissingCells.EPSILON) {
            missingCells++;
            if (entries == null) {
                missing.set(row * columns.size() + column);
            }
        } else if (kind != CellKind.EPSILON) {
            throw refusal(cause(kind, text));
        }
        if (entries == null) {
            landmarks.noteEpsilon(row, column++);
        }
        cells[next++] = NumberTable.EPSILON;
    }

    /** The refusal of the cell that would be added next. */
    public InputException refusal(String cause) {
        return new InputException(Messages.place(name, row, rows.get(row), column, columns) + ": " + cause);
    }

    /** The table, with a line on how it was read and what the user should know about that. */
    public RawTable build(String reading, List<String> warnings) {
        Table.Facts facts = new Table.Facts(
                name, rows, columns, missingCells, reading, new ArrayList<>(warnings), options, missing);
        if (entries != null) {
            filled.add(entries.sort(cells, facts, lineWord));
            entries.noteFirstEpsilon(filled.get(0), columns.size(), landmarks);
        }
        RawTable table = new RawTable(facts, entries, landmarks, filled.toArray(new long[0][]));
        table.inSeconds = inSeconds;
        table.headingUnit = headingUnit;
        // A builder that is still in reach must not keep alive the rows that the table hands over.
        filled.clear();
        return table;
    }

    private String cause(CellKind kind, CharSequence text) {
        String quoted = Messages.quote(text);
        return switch (kind) {
            case BLANK, MISSING -> "the value is missing, and missing cells are set to be an error." + NOT_USED;
            case TOO_LARGE -> quoted + " is too large. Entries lie between -10^15 and 10^15." + NOT_USED;
            case PLUS_INFINITY -> quoted + " is plus infinity, which no entry can be." + NOT_USED;
            case ERROR -> text.toString();
            case DATE -> quoted + " is a date, where a length of time is needed.";
            default ->
                quoted + " is not a number or a time. If it means that the machine is not used, "
                        + options.advise(Advice.ABSENT) + ".";
        };
    }
}
