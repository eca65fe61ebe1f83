package org.maxplus.tables.input.cells;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** All the cells of a file, a worksheet or a KNIME table, in eight bytes each. A reader fills it, then ends it. */
public final class Sheet implements CellSink {
    /** What the way a row was written says about it. */
    public enum Trait {
        FIRST_QUOTED,
        ALL_QUOTED,
        INDENTED,
        /** A space follows the first delimiter, as it follows a comma in a sentence. */
        SPACED,
        UNDERLINED,
        AFTER_EMPTY_ROW
    }

    private static final long[] NO_CELLS = {};
    private static final int UNIQUE_DOUBLE_DIGITS = 15;
    private static final int LETTERS = 26;

    private final String name;
    private final Medium medium;
    private final CellCodes codes;
    private final CellParser parser = new CellParser();
    private final StringBuilder digits = new StringBuilder();
    private final List<long[]> rows = new ArrayList<>();
    private int[] numbers = new int[64];
    private byte[] traits = new byte[64];
    private long[] cells = new long[64];
    private char[] chars = new char[64];
    private int size = -1;
    private int widest;
    private SheetNotes notes = SheetNotes.NONE;

    /** @param absent the user's own words for ε */
    public Sheet(String name, Medium medium, Collection<String> absent) {
        this.name = name;
        this.medium = medium;
        this.codes = new CellCodes(new Lexer(medium == Medium.SEMICOLONS, absent));
    }

    @Override
    public void startRow(int number) {
        endRow();
        while (medium == Medium.WORKBOOK && rows.size() + 1 < number) {
            open(rows.size() + 1);
            endRow();
        }
        open(number);
    }

    @Override
    public void blank() {
        add(CellCodes.BLANK);
    }

    @Override
    public void text(CharSequence text) {
        // A typed table's labels come out again as they went in.
        String stripped = Lexer.strip(text.toString());
        String kept = medium == Medium.TYPED_TABLE && !stripped.isEmpty() ? text.toString() : stripped;
        if (chars.length < kept.length()) {
            chars = new char[2 * kept.length()];
        }
        kept.getChars(0, kept.length(), chars, 0);
        text(chars, 0, kept.length());
    }

    /** Text that has no padding. */
    public void text(char[] buffer, int from, int to) {
        add(codes.of(buffer, from, to));
    }

    /**
     * Adds the cells from this index on for as long as they are plain numbers, which spares splitting them first.
     *
     * @param to where the line ends, with one more delimiter
     * @return where the first other cell begins, or an index past the end
     */
    public int numbers(char[] line, int from, int to, char delimiter) {
        int next = from;
        while (next < to) {
            long code = codes.number(line, next, to, delimiter);
            if (code == CellCodes.BLANK || line[codes.numberEnd()] != delimiter) {
                break;
            }
            add(code);
            next = codes.numberEnd() + 1;
        }
        return next;
    }

    /** How many cells the row that was started last has so far. */
    public int cellsInRow() {
        return size;
    }

    @Override
    public void number(long value) {
        boolean fits = value >= -Decimals.MAX_UNITS && value <= Decimals.MAX_UNITS;
        add(fits ? value : codes.of(Token.word(Long.toString(value), CellKind.TOO_LARGE)));
    }

    @Override
    public void number(double value) {
        // No two decimals of 15 digits give the same double, so the first that gives this one is the shortest.
        for (int places = 0; places <= UNIQUE_DOUBLE_DIGITS; places++) {
            double unit = Decimals.powerOfTen(places);
            double units = Math.rint(value * unit);
            if (Math.abs(units) <= Decimals.MAX_UNITS && units / unit == value) {
                add(Decimals.pack((long) units, places));
                return;
            }
        }
        digits.setLength(0);
        if (parser.parse(digits.append(value)) == CellKind.NUMBER) {
            add(parser.packed());
        } else {
            text(digits);
        }
    }

    @Override
    public void number(BigDecimal value) {
        long packed = Decimals.of(value);
        add(packed != Decimals.NONE ? packed : codes.of(Token.word(value.toString(), CellKind.TOO_LARGE)));
    }

    @Override
    public void duration(Duration value) {
        BigDecimal seconds = BigDecimal.valueOf(value.getSeconds()).add(BigDecimal.valueOf(value.getNano(), 9));
        // A spreadsheet has one kind of cell for lengths of time and for times of day.
        add(value.toString(), medium == Medium.WORKBOOK ? CellKind.CLOCK : CellKind.DURATION, seconds);
    }

    @Override
    public void timeOfDay(LocalTime value) {
        add(value.toString(), CellKind.CLOCK, BigDecimal.valueOf(value.toNanoOfDay(), 9));
    }

    @Override
    public void dateTime(LocalDateTime value) {
        String time = value.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + value.toLocalTime();
        add(value.toLocalDate() + time, CellKind.DATE, TimeText.seconds(value));
    }

    @Override
    public void error(String cause) {
        add(codes.of(Token.word(cause, CellKind.ERROR)));
    }

    /** Notes a trait of the row that was started last. */
    public void mark(Trait trait) {
        traits[rows.size()] |= (byte) (1 << trait.ordinal());
    }

    /** Ends the last row, with what the reader has to say about the file. */
    public Sheet end(SheetNotes said) {
        endRow();
        notes = said;
        return this;
    }

    public String name() {
        return name;
    }

    public Medium medium() {
        return medium;
    }

    public CellCodes codes() {
        return codes;
    }

    public SheetNotes notes() {
        return notes;
    }

    public int rowCount() {
        return rows.size();
    }

    /** A row's cells, as {@link CellCodes} holds them. Those beyond the array's end are blank. */
    public long[] row(int index) {
        return rows.get(index);
    }

    /** How many cells a row has, the blank ones included. */
    public int size(int index) {
        return medium == Medium.WORKBOOK ? widest : rows.get(index).length;
    }

    public boolean has(int index, Trait trait) {
        return (traits[index] >> trait.ordinal() & 1) != 0;
    }

    /** The row's number in its source. */
    public int number(int index) {
        return numbers[index];
    }

    /** "line 3" or "row 3". */
    public String line(int index) {
        return (medium.isText() ? "line " : "row ") + numbers[index];
    }

    /** "line 3, column 2", or "cell B3". */
    public String cell(int index, int column) {
        if (medium != Medium.WORKBOOK) {
            return line(index) + ", column " + (column + 1);
        }
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return "cell " + letters + numbers[index];
    }

    /** Forgets the rows, so that whoever took them can let go of each in turn. Places can still be had. */
    public void release() {
        rows.clear();
    }

    private void add(String text, CellKind kind, BigDecimal seconds) {
        long packed = Decimals.of(seconds);
        add(codes.of(Token.exact(text, packed == Decimals.NONE ? CellKind.TOO_LARGE : kind, packed)));
    }

    private void add(long code) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, 2 * size);
        }
        cells[size++] = code;
    }

    private void open(int number) {
        if (rows.size() == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numbers.length);
            traits = Arrays.copyOf(traits, numbers.length);
        }
        numbers[rows.size()] = number;
        if (!rows.isEmpty() && isEmpty(rows.get(rows.size() - 1))) {
            mark(Trait.AFTER_EMPTY_ROW);
        }
        size = 0;
    }

    private static boolean isEmpty(long[] row) {
        for (long cell : row) {
            if (cell != CellCodes.BLANK) {
                return false;
            }
        }
        return true;
    }

    private void endRow() {
        if (size >= 0) {
            rows.add(size == 0 ? NO_CELLS : Arrays.copyOf(cells, size));
            widest = Math.max(widest, size);
            size = -1;
        }
    }
}
