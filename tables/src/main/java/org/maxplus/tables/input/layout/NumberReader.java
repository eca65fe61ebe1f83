package org.maxplus.tables.input.layout;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.DecimalMark;
import org.maxplus.tables.input.cells.Decimals;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.clues.Headings;

/** Turns the cells of a grid's columns of times into numbers, under one decimal mark and in one unit. */
final class NumberReader {
    /** What the numbers are for. */
    enum Purpose {
        TIMES,
        /** Starts, constants and deadlines, for which a number that stands for ε among the times is a number. */
        VALUES,
        /** They may be dates. */
        LIMITS
    }

    private static final int MINUTE = 60;

    private final CellGrid grid;
    private final CellCodes codes;
    private final Account account;
    private final Purpose purpose;
    private final long[] absent;
    private final boolean decimalComma;
    /** Why the mark is what it is, if more than habit says so. */
    private final @Nullable String evidence;
    /** By column, the seconds that a plain number counts, or 0. */
    private final int[] units;

    /** The columns in which 1:30 is a minute and a half. */
    private final BitSet minuteClocks = new BitSet();

    private boolean someWithoutUnit;
    private boolean inSeconds;
    private int headingUnit;
    private boolean assumed;
    private boolean grouped;

    NumberReader(CellGrid grid, ColumnProfile[] profiles, int[] columns, Account account, Purpose purpose) {
        this.grid = grid;
        this.codes = grid.codes;
        this.account = account;
        this.purpose = purpose;
        ReadOptions options = account.options;
        absent = purpose == Purpose.TIMES ? options.absentNumbers() : new long[0];
        int point = ColumnProfile.NO_ROW;
        int comma = ColumnProfile.NO_ROW;
        boolean unclearComma = false;
        for (int c : columns) {
            point = Math.min(point, profiles[c].firstPoint);
            comma = Math.min(comma, profiles[c].firstComma);
            unclearComma |= profiles[c].unclearComma;
            inSeconds |= profiles[c].times > 0;
        }
        if (options.decimalMark != null) {
            decimalComma = options.decimalMark == ',';
            evidence = options.dialog ? "the dialog sets" : "--decimal-mark sets";
        } else if (point != ColumnProfile.NO_ROW || comma != ColumnProfile.NO_ROW) {
            decimalComma = comma < point;
            evidence = grid.isTransposed()
                    ? "other cells have"
                    : grid.sheet.line(grid.source(Math.min(point, comma))) + " has";
        } else {
            decimalComma = unclearComma && grid.sheet.medium() == Medium.SEMICOLONS;
            evidence = null;
        }
        units = new int[grid.width()];
        readUnits(columns, options.unitSeconds);
    }

    /** Headings that all name the same unit change no number until the table meets one in other units. */
    private void readUnits(int[] columns, int chosen) {
        int corner = columns[0] > 0 && purpose == Purpose.TIMES ? grid.unit(0) : 0;
        for (int c : columns) {
            int named = grid.unit(c);
            units[c] = named != 0 ? named : corner != 0 ? corner : chosen;
            minuteClocks.set(
                    c, Headings.isMinutesAndSeconds(grid.heading(c)) || Headings.isMinutesAndSeconds(grid.heading(0)));
        }
        int[] distinct = Arrays.stream(columns).map(c -> units[c]).distinct().toArray();
        inSeconds |=
                chosen != 0 || Arrays.stream(distinct).filter(unit -> unit != 0).count() > 1;
        headingUnit = distinct.length == 1 ? distinct[0] : 0;
        someWithoutUnit = distinct.length > 1 && !inSeconds && purpose == Purpose.TIMES;
    }

    /** For a table whose rows bring their own units, or that holds dates. */
    void countInSeconds() {
        inSeconds = true;
    }

    /** The cell's number, for a sum; null if it has none. */
    @Nullable
    BigDecimal amount(int row, int column) {
        long cell = grid.cell(row, column);
        long value = codes.value(cell, decimalComma);
        if (value == Decimals.NONE || isAbsent(value, codes.kind(cell))) {
            return null;
        }
        int unit = inSeconds && codes.kind(cell) == CellKind.NUMBER ? Math.max(1, units[column]) : 1;
        return Decimals.toBigDecimal(value).multiply(BigDecimal.valueOf(unit));
    }

    /**
     * Adds a whole row, which the grid forgets.
     *
     * @param hint for a column, what else to tell the user if its cell there is text
     */
    void addRow(TableBuilder table, int row, int[] columns, IntFunction<String> hint) {
        long[] cells = grid.take(row);
        table.startRow(cells);
        boolean asWritten = !inSeconds && absent.length == 0;
        boolean markIsKnown = evidence != null
                || grid.sheet.medium() == Medium.COMMAS
                || !grid.sheet.medium().isText();
        int offset = grid.offset();
        boolean adjoining = columns[columns.length - 1] - columns[0] == columns.length - 1;
        int start = Math.min(offset + columns[0], cells.length);
        int done = asWritten && adjoining
                ? table.addIntegers(cells, start, Math.min(columns.length, cells.length - start))
                : 0;
        for (; done < columns.length; done++) {
            int column = columns[done];
            long cell = CellGrid.at(cells, offset + column);
            long value = asWritten && (markIsKnown || CellCodes.isInteger(cell))
                    ? CellCodes.plainValue(cell, decimalComma)
                    : Decimals.NONE;
            if (value != Decimals.NONE) {
                table.addPacked(value);
            } else {
                add(table, cell, row, column, 0, hint);
            }
        }
    }

    /** @param rowUnit the seconds in the unit that the row names, or 0 */
    void add(TableBuilder table, long cell, int row, int column, int rowUnit, IntFunction<String> hint) {
        try {
            add(table, cell, rowUnit != 0 ? rowUnit : units[column], minuteClocks.get(column));
        } catch (InputException e) {
            String place = grid.place(row, column);
            boolean obvious = grid.isTyped()
                    || (grid.sheet.medium().isText()
                            && String.valueOf(e.getMessage()).contains(place.replace("line", "row")));
            throw new InputException(e.getMessage()
                    + (obvious ? "" : " It is at " + place + ".")
                    + (codes.kind(cell).isText() ? hint.apply(column) : ""));
        }
    }

    private void add(TableBuilder table, long cell, int unit, boolean minuteClock) {
        CellKind kind = codes.kind(cell);
        if (kind == CellKind.TEXT && purpose == Purpose.LIMITS) {
            throw table.refusal(Messages.quote(codes.text(cell))
                    + " is not a number, a time or a date. For no limit, leave the cell empty.");
        }
        if (kind != CellKind.NUMBER && !kind.isTime() && (kind != CellKind.DATE || purpose != Purpose.LIMITS)) {
            table.addOther(kind.isAbsent() && purpose == Purpose.LIMITS ? CellKind.EPSILON : kind, codes.text(cell));
            return;
        }
        long value = value(table, cell);
        if (isAbsent(value, kind)) {
            table.addOther(CellKind.EPSILON, "");
            return;
        }
        grouped = grouped || (kind == CellKind.NUMBER && codes.isGrouped(cell, decimalComma));
        if (minuteClock && kind == CellKind.CLOCK && codes.text(cell).matches("[^:]*:[^:]*")) {
            table.addPacked(value / MINUTE);
        } else if (!inSeconds || kind != CellKind.NUMBER || value == 0) {
            table.addPacked(value);
        } else if (unit != 0) {
            table.addSeconds(value, unit);
        } else {
            throw table.refusal(Messages.quote(codes.text(cell)) + " is a plain number, but other times have units. "
                    + account.advise(Advice.UNIT) + " to say what plain numbers count.");
        }
    }

    /** Where no cell settles the mark, goes by the one that the delimiter is used with, if any. */
    private long value(TableBuilder table, long cell) {
        DecimalMark mark = evidence == null ? codes.mark(cell) : DecimalMark.EITHER;
        Medium medium = grid.sheet.medium();
        if (mark == DecimalMark.UNCLEAR_POINT || mark == DecimalMark.UNCLEAR_COMMA) {
            if ((mark == DecimalMark.UNCLEAR_COMMA) != (medium == Medium.SEMICOLONS)) {
                throw table.refusal(Messages.quote(codes.text(cell)) + " may have decimals or a thousands separator. "
                        + account.advise(Advice.DECIMAL_MARK) + " to say which mark is used for decimals.");
            }
            if (!assumed && (medium == Medium.SEMICOLONS || medium == Medium.TABS)) {
                assumed = true;
                account.warn(Messages.quote(codes.text(cell)) + " was read with a decimal " + markName()
                        + ". If it separates thousands, give --decimal-mark " + (decimalComma ? "." : ",")
                        + " instead.");
            }
        }
        long value = codes.value(cell, decimalComma);
        if (value == Decimals.NONE) {
            throw table.refusal(Messages.quote(codes.text(cell)) + " does not go with the decimal " + markName()
                    + " that " + evidence + ". Use one decimal mark in the whole table.");
        }
        return value;
    }

    /** Tells the table its unit, and the user how its numbers were written. */
    void finish(TableBuilder table) {
        table.setUnit(inSeconds, headingUnit);
        if (someWithoutUnit) {
            account.warn(
                    "only some headings name a unit of time, so all numbers were taken to count the same. If they do not, name the unit in every heading, as in \"Saw (min)\".");
        }
        if (decimalComma) {
            account.noteNotation("decimal comma");
        }
        if (grouped) {
            account.noteNotation("thousands separators");
        }
        if (inSeconds) {
            account.noteNotation("times with units");
        }
    }

    private boolean isAbsent(long value, CellKind kind) {
        for (long number : absent) {
            if (value == number && (kind == CellKind.NUMBER || value == 0)) {
                return true;
            }
        }
        return false;
    }

    private String markName() {
        return decimalComma ? "comma" : "point";
    }
}
