package org.maxplus.tables.input.layout;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.clues.Headings;

/** A table cut from its sheet: perhaps a header, and rows of one length. It knows where each cell came from. */
final class CellGrid {
    private static final long[] GONE = {};

    final Sheet sheet;
    final CellCodes codes;
    /** Whether the header was written without a cell above the first column. */
    final boolean cornerless;

    private final long @Nullable [] header;
    private final long[][] rows;
    /** The index of the first column in each row's array. */
    private final int left;

    private final Origin origin;

    /** The sheet's row for the header and for each row, and its column for each column; turned if transposed. */
    private record Origin(int header, int[] rows, int[] columns, boolean transposed, int[] unitsBySheetColumn) {}

    /** Takes the rows from the sheet. A header of −1 is none. */
    CellGrid(Sheet sheet, int header, boolean cornerless, int[] rows, int left, int end) {
        this(
                sheet,
                header < 0 ? null : cut(sheet.row(header), cornerless ? left - 1 : left, end - left),
                cornerless,
                Arrays.stream(rows).mapToObj(sheet::row).toArray(long[][]::new),
                left,
                new Origin(header, rows, IntStream.range(left, end).toArray(), false, new int[0]));
        TableBuilder.requireLength(sheet.name(), Math.max(1, width() - 1), "columns");
        sheet.release();
    }

    private CellGrid(
            Sheet sheet, long @Nullable [] header, boolean cornerless, long[][] rows, int left, Origin origin) {
        this.sheet = sheet;
        this.codes = sheet.codes();
        this.header = header;
        this.cornerless = cornerless;
        this.rows = rows;
        this.left = left;
        this.origin = origin;
    }

    static long at(long[] row, int index) {
        return index < row.length ? row[index] : CellCodes.BLANK;
    }

    private static long[] cut(long[] row, int from, int length) {
        return IntStream.range(from, from + length)
                .mapToLong(i -> i < 0 ? CellCodes.BLANK : at(row, i))
                .toArray();
    }

    int rowCount() {
        return rows.length;
    }

    int width() {
        return origin.columns.length;
    }

    boolean hasHeader() {
        return header != null;
    }

    boolean isTyped() {
        return sheet.medium() == Medium.TYPED_TABLE;
    }

    long cell(int row, int column) {
        return at(rows[row], left + column);
    }

    /** A row's cells from {@link #offset} on, which the grid then forgets. */
    long[] take(int row) {
        long[] taken = rows[row];
        rows[row] = GONE;
        return taken;
    }

    int offset() {
        return left;
    }

    boolean isEmpty(int row) {
        return RowShape.end(rows[row]) == 0;
    }

    boolean followsEmptyRow(int row) {
        return !origin.transposed && sheet.has(source(row), Sheet.Trait.AFTER_EMPTY_ROW);
    }

    /** The seconds in the unit that a column's heading names, or the row of units below it; else 0. */
    int unit(int column) {
        int[] units = origin.unitsBySheetColumn;
        int below = units.length == 0 ? 0 : units[origin.columns[column]];
        return below != 0 || header == null ? below : Headings.unit(heading(column));
    }

    /** Fills the header's empty cells from a row of the sheet. */
    CellGrid withGapsInHeaderFrom(long[] above) {
        long[] headings = Objects.requireNonNull(header);
        Arrays.setAll(headings, c -> headings[c] == CellCodes.BLANK ? at(above, origin.columns[c]) : headings[c]);
        return this;
    }

    /** This grid, with its first row taken into the header if that names units of time and holds no number. */
    CellGrid withUnitsInHeader(Account account) {
        if (header == null || rows.length < 2) {
            return this;
        }
        int[] units = new int[origin.columns[width() - 1] + 1];
        for (int c = 0; c < width(); c++) {
            CellKind kind = codes.kind(cell(0, c));
            int unit = kind == CellKind.TEXT ? Headings.unit("(" + label(0, c)) : 0;
            boolean product = c == 0 && kind == CellKind.TEXT && unit == 0 && !Headings.isUnit(label(0, c));
            if (product || (kind != CellKind.TEXT && !kind.isAbsent())) {
                return this;
            }
            units[origin.columns[c]] = unit;
        }
        // A lone "h" in the first column is a label.
        if (Arrays.stream(units, origin.columns[0] + 1, units.length).allMatch(unit -> unit == 0)) {
            return this;
        }
        account.noteLayout("a row of units");
        CellGrid rest = without(row -> row == 0);
        return new CellGrid(
                sheet,
                header,
                cornerless,
                rest.rows,
                left,
                new Origin(origin.header, rest.origin.rows, origin.columns, false, units));
    }

    /** Whether every row starts with a cell in quotes. */
    boolean startsQuoted() {
        return !origin.transposed && Arrays.stream(origin.rows).allMatch(i -> sheet.has(i, Sheet.Trait.FIRST_QUOTED));
    }

    boolean headerIs(Sheet.Trait trait) {
        return header != null && !origin.transposed && sheet.has(origin.header, trait);
    }

    ColumnProfile[] profiles() {
        return ColumnProfile.of(codes, Arrays.asList(rows), left, width());
    }

    /** The same, but two columns whose content does not matter are taken for empty. */
    ColumnProfile[] profilesWithout(int one, int other) {
        return IntStream.range(0, width())
                .mapToObj(c -> ColumnProfile.of(
                        codes, c == one || c == other ? List.of() : Arrays.asList(rows), left + c, 1)[0])
                .toArray(ColumnProfile[]::new);
    }

    /** Empty if the column has none. */
    String heading(int column) {
        return header == null ? "" : label(header[column], -1, column);
    }

    List<String> headings() {
        return IntStream.range(0, width()).mapToObj(this::heading).toList();
    }

    /** A column's heading, or else its number. */
    String title(int column) {
        return heading(column).isEmpty() ? Integer.toString(column + 1) : heading(column);
    }

    String label(int row, int column) {
        return label(cell(row, column), row, column);
    }

    /** A label in the form that matches another file's: accents composed, spaces plain, no guard against formulas. */
    private String label(long cell, int row, int column) {
        String text = codes.text(cell);
        if (isTyped()) {
            return text;
        }
        if (codes.kind(cell) == CellKind.ERROR) {
            throw new InputException(sheet.name() + ", " + place(row, column) + ": " + text);
        }
        text = sheet.notes().label().apply(text.replace('\u00a0', ' '));
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Where a cell is in the sheet; row −1 is the header. */
    String place(int row, int column) {
        int along = row < 0 ? origin.header : origin.rows[row];
        if (row < 0 && isTyped()) {
            return "column " + Messages.quote(heading(column));
        }
        return origin.transposed
                ? sheet.cell(origin.columns[column], along)
                : sheet.cell(along, origin.columns[column]);
    }

    /** The row's place among the sheet's rows or columns, from 0. */
    int source(int row) {
        return origin.rows[row];
    }

    boolean isTransposed() {
        return origin.transposed;
    }

    /** Moves the other rows to a new grid. */
    CellGrid without(IntPredicate dropped) {
        int[] kept = IntStream.range(0, rows.length).filter(dropped.negate()).toArray();
        if (kept.length == rows.length) {
            return this;
        }
        long[][] cells = Arrays.stream(kept).mapToObj(this::take).toArray(long[][]::new);
        return new CellGrid(sheet, header, cornerless, cells, left, from(kept, origin.columns));
    }

    /** A copy of some rows and columns. */
    CellGrid excerpt(int[] ofRows, int[] ofColumns) {
        long[][] cells = Arrays.stream(ofRows)
                .mapToObj(
                        r -> Arrays.stream(ofColumns).mapToLong(c -> cell(r, c)).toArray())
                .toArray(long[][]::new);
        return excerpt(cells, ofRows, ofColumns);
    }

    /** Other cells, which stand for the given rows and columns of this grid. */
    CellGrid excerpt(long[][] cells, int[] ofRows, int[] ofColumns) {
        long[] names = header;
        long[] headings = names == null
                ? null
                : Arrays.stream(ofColumns).mapToLong(c -> names[c]).toArray();
        int[] columns = Arrays.stream(ofColumns).map(c -> origin.columns[c]).toArray();
        return new CellGrid(sheet, headings, false, cells, 0, from(ofRows, columns));
    }

    /** The header becomes the first column, and the given column of labels the header; −1 is none. */
    CellGrid transposed(int labels) {
        int[] columns = IntStream.range(0, width()).filter(c -> c != labels).toArray();
        int[] lines = IntStream.range(hasHeader() ? -1 : 0, rows.length).toArray();
        long[][] turned = Arrays.stream(columns).mapToObj(c -> column(c, lines)).toArray(long[][]::new);
        long[] names = labels < 0 ? null : column(labels, lines);
        Origin turnedOrigin = new Origin(
                labels < 0 ? -1 : origin.columns[labels],
                Arrays.stream(columns).map(c -> origin.columns[c]).toArray(),
                Arrays.stream(lines)
                        .map(r -> r < 0 ? origin.header : origin.rows[r])
                        .toArray(),
                true,
                new int[0]);
        Arrays.fill(rows, GONE);
        return new CellGrid(sheet, names, false, turned, 0, turnedOrigin);
    }

    private long[] column(int column, int[] lines) {
        long name = header == null ? CellCodes.BLANK : header[column];
        return Arrays.stream(lines)
                .mapToLong(r -> r < 0 ? name : cell(r, column))
                .toArray();
    }

    private Origin from(int[] ofRows, int[] columns) {
        return new Origin(
                origin.header,
                Arrays.stream(ofRows).map(r -> origin.rows[r]).toArray(),
                columns,
                origin.transposed,
                origin.unitsBySheetColumn);
    }
}
