package org.maxplus.tables.input.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;
import org.maxplus.tables.input.layout.NumberReader.Purpose;

/**
 * Reads a sheet as what a task needs. Each method uses the sheet up, and throws an {@link InputException} if it cannot
 * be read, or can be read in more than one way.
 */
public final class TableLayout {
    /** What a table is for. */
    public enum Use {
        /** Times, of which the first line's are taken where a long table has two. */
        LINE_A,
        LINE_B,
        /** Columns of deadlines or starts, whose headings may be those of limits. */
        VALUES,
        /** One row or one column. */
        VECTOR,
        /** A square table of times, or a table of arcs. */
        GRAPH,
        /** Times, or a table of arcs that its headings show to be one. */
        LEFT_FACTOR,
        /** The same, but a single column holds values, such as start times. */
        RIGHT_FACTOR
    }

    private TableLayout() {}

    /** @param rowIds KNIME's name for each row, or none */
    public static RawTable table(Sheet sheet, Use use, ReadOptions options, List<String> rowIds) {
        Account account = new Account(sheet, use == Use.RIGHT_FACTOR ? options.copy() : options);
        boolean mayBeVectors = use == Use.VALUES || use == Use.VECTOR || use == Use.RIGHT_FACTOR;
        boolean mayHoldNoNumber = mayBeVectors && OutputForm.mayHoldNoNumber(sheet);
        if (mayHoldNoNumber && sheet.rowCount() == 1) {
            throw account.refusal(" is a result without rows, as after a task that found no solution.");
        }
        CellGrid grid = mayHoldNoNumber
                ? GridRecords.cut(sheet, account)
                : cut(sheet, account, use == Use.VECTOR).withUnitsInHeader(account);
        OutputForm result = mayBeVectors ? OutputForm.find(grid, account) : null;
        if (result != null) {
            return result.read();
        }
        boolean mayBeArcs = use == Use.GRAPH || use == Use.LEFT_FACTOR || use == Use.RIGHT_FACTOR;
        ArcForm arcs = mayBeArcs ? ArcForm.find(grid, account, use == Use.GRAPH) : null;
        if (arcs != null) {
            return arcs.read();
        }
        if (use == Use.GRAPH && options.tokenColumn != null) {
            throw account.refusal(" has no columns From and To, so it is no table of arcs with a column of tokens. To"
                    + " say which columns to read, " + account.advise(Advice.ARCS) + ".");
        }
        boolean times = use != Use.VALUES && use != Use.VECTOR && !(use == Use.RIGHT_FACTOR && isOneColumn(grid));
        LongForm entries = use == Use.VECTOR && !LongForm.isWritten(grid) ? null : LongForm.find(grid, account);
        if (entries != null) {
            return entries.read(use == Use.LINE_B ? 1 : 0, true);
        }
        return new WideForm(grid, account, times ? Purpose.TIMES : Purpose.VALUES, rowIds).read(use);
    }

    /** A and B, if the sheet is a long table that holds both. Otherwise its one table. */
    public static List<RawTable> lines(Sheet sheet, ReadOptions options) {
        return lines(sheet, options, List.of());
    }

    public static List<RawTable> lines(Sheet sheet, ReadOptions options, List<String> rowIds) {
        Account account = new Account(sheet, options);
        CellGrid grid = cut(sheet, account, false).withUnitsInHeader(account);
        LongForm entries = LongForm.find(grid, account);
        if (entries == null) {
            return List.of(new WideForm(grid, account, Purpose.TIMES, rowIds).read(Use.LINE_A));
        }
        RawTable a = entries.read(0, false);
        return entries.holdsBothLines() ? List.of(a, entries.read(1, false)) : List.of(a);
    }

    public static Records records(Sheet sheet, ReadOptions options) {
        Account account = new Account(sheet, options);
        CellGrid grid =
                sheet.medium() == Medium.TYPED_TABLE ? cut(sheet, account, false) : GridRecords.cut(sheet, account);
        int[] rows = IntStream.range(0, grid.rowCount())
                .filter(r -> !grid.isEmpty(r))
                .toArray();
        List<String> unread = OutputForm.besideLimits(grid, account);
        int[] columns = IntStream.range(0, grid.width())
                .filter(c -> !options.names(options.skip, grid.title(c)) && !unread.contains(grid.heading(c)))
                .filter(c -> !grid.heading(c).isEmpty()
                        || Arrays.stream(rows).anyMatch(r -> grid.cell(r, c) != CellCodes.BLANK))
                .toArray();
        return new GridRecords(grid.excerpt(rows, columns), null, options, account.warnings());
    }

    /** A number, duration, time of day or date that the user typed for a flag or setting, as a table of one cell. */
    public static RawTable time(String name, String text, ReadOptions options) {
        Sheet sheet = new Sheet(name, Medium.TYPED_TABLE, List.of());
        for (String cell : List.of(name, text)) {
            sheet.startRow(1);
            sheet.text(cell);
        }
        CellKind kind = sheet.end(SheetNotes.NONE).codes().kind(sheet.row(1)[0]);
        if (kind != CellKind.NUMBER && kind != CellKind.DATE && !kind.isTime()) {
            throw new InputException(name + ": " + Messages.quote(text) + " is not a number, a duration such as 1:30 or"
                    + " 90 min, or a date such as 2026-03-31 14:30.");
        }
        return new GridRecords(cut(sheet, new Account(sheet, options), false), null, options, List.of()).times(0);
    }

    private static boolean isOneColumn(CellGrid grid) {
        return Arrays.stream(grid.profiles())
                        .filter(column -> column.values > 0)
                        .count()
                == 1;
    }

    private static CellGrid cut(Sheet sheet, Account account, boolean vector) {
        if (sheet.medium() == Medium.TYPED_TABLE) {
            return new CellGrid(
                    sheet, 0, false, IntStream.range(1, sheet.rowCount()).toArray(), 0, sheet.size(0));
        }
        return new HeaderRule(new Block(sheet, account, vector), account, vector).apply();
    }
}
