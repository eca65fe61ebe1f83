package org.maxplus.tables.input.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.TimeText;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.layout.NumberReader.Purpose;

/**
 * Reads a grid that has a row for each arc of a graph: from, to, time and perhaps tokens. The result is a square table
 * with the arc from i to j in row i and column j, in which a cell can have several entries.
 */
final class ArcForm {
    private static final int NONE = -1;

    private final CellGrid grid;
    private final Account account;
    private final ReadOptions options;
    private final ColumnProfile[] profiles;
    private final int from;
    private final int to;
    private final int tokens;
    private final int time;
    private final int unit;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<Long, Integer> byCell = new HashMap<>();

    private ArcForm(CellGrid grid, Account account, int from, int to, int namedTime) {
        this.grid = grid;
        this.account = account;
        this.options = account.options;
        this.from = from;
        this.to = to;
        profiles = grid.profiles();
        tokens = chooseTokens(namedTime);
        time = namedTime != NONE ? namedTime : chooseTime();
        if (IntStream.of(from, to, time, tokens).distinct().count() < 4) {
            throw account.refusal(": from, to, the time and the tokens need a column each.");
        }
        unit = first(others(c -> c != time && profiles[c].holdsUnits()));
    }

    /**
     * Null if the grid is no table of arcs.
     *
     * @param named whether the columns that the user named for a long table are from, to and the time
     */
    static @Nullable ArcForm find(CellGrid grid, Account account, boolean named) {
        ReadOptions options = account.options;
        if (options.form == ReadOptions.Form.WIDE || grid.width() < 3) {
            return null;
        }
        int[] chosen = {NONE, NONE, NONE};
        for (int role = 0; role < options.longColumns.size(); role++) {
            chosen[role] = LongForm.column(grid, options.longColumns.get(role), options);
        }
        int[] froms = headed(grid, Headings::isFrom);
        int[] tos = headed(grid, Headings::isTo);
        int from = chosen[0] != NONE && named ? chosen[0] : first(froms);
        int to = chosen[1] != NONE && named ? chosen[1] : first(tos);
        boolean meant = named && chosen[0] != NONE && chosen[1] != NONE;
        if (from == NONE || to == NONE || (!meant && isMatrix(grid, from, to))) {
            return null;
        }
        if (!meant && froms.length + tos.length > 2) {
            throw account.refusal(" is a table of arcs, but several columns can be from or to. To say which, "
                    + account.advise(Advice.ARCS) + ".");
        }
        return new ArcForm(grid, account, from, to, chosen[2]);
    }

    /** A square matrix may have nodes called Source and Target, or i, j and k. */
    private static boolean isMatrix(CellGrid grid, int from, int to) {
        if (grid.rowCount() == grid.width() - 1) {
            return from > 0
                    && IntStream.range(0, grid.rowCount())
                            .anyMatch(r -> grid.label(r, 0).equalsIgnoreCase(grid.heading(from)));
        }
        return grid.rowCount() == grid.width()
                && (to != from + 1
                        || grid.heading(Math.min(to + 1, grid.width() - 1)).equalsIgnoreCase("k"))
                && grid.profiles()[from].texts == 0
                && grid.headings().stream().noneMatch(Headings::isTime);
    }

    private static int[] headed(CellGrid grid, Predicate<String> test) {
        return IntStream.range(0, grid.width())
                .filter(c -> test.test(grid.heading(c)))
                .toArray();
    }

    private static int first(int[] columns) {
        return columns.length == 0 ? NONE : columns[0];
    }

    private int[] others(IntPredicate test) {
        return IntStream.range(0, grid.width())
                .filter(c -> c != from && c != to && !options.names(options.skip, grid.title(c)))
                .filter(test)
                .toArray();
    }

    private int chooseTokens(int namedTime) {
        if (options.tokenColumn != null) {
            int column = LongForm.column(grid, options.tokenColumn, options);
            if (column == NONE) {
                throw account.refusal(" has no column " + Messages.quote(options.tokenColumn)
                        + " for the tokens. It has " + Messages.list(grid.headings()) + ".");
            }
            return column;
        }
        int[] columns = others(c -> c != namedTime && Headings.isTokens(grid.heading(c)));
        if (columns.length > 1) {
            throw account.refusal(": each of " + titles(columns) + " can be the tokens. To choose one, "
                    + account.advise(Advice.TOKENS) + ".");
        }
        return first(columns);
    }

    /** The column that is called a time, else a weight, else the only one with numbers. */
    private int chooseTime() {
        List<IntPredicate> tests = List.of(
                c -> Headings.isTime(grid.heading(c)) && !profiles[c].holdsUnits(),
                c -> Headings.isWeight(grid.heading(c)),
                c -> profiles[c].values > 0 && !Headings.isIdentifier(grid.heading(c)));
        int[] columns = tests.stream()
                .map(test -> others(test.and(c -> c != tokens)))
                .filter(found -> found.length > 0)
                .findFirst()
                .orElse(new int[0]);
        if (columns.length != 1) {
            throw account.refusal(" is a table of arcs, but "
                    + (columns.length == 0 ? "no column" : "each of " + titles(columns))
                    + " can be the time. To say which columns to read, " + account.advise(Advice.ARCS) + ".");
        }
        return columns[0];
    }

    private String titles(int[] columns) {
        return Messages.list(Arrays.stream(columns).mapToObj(grid::title).toList());
    }

    RawTable read() {
        account.noteLayout(tokens == NONE ? "arcs" : "arcs with tokens");
        int[] unread = others(c -> c != time && c != tokens && c != unit && !profiles[c].isEmpty() && !isIndex(c));
        boolean mayBeTokens = tokens == NONE && Arrays.stream(unread).anyMatch(c -> profiles[c].values > 0);
        account.leftOut(
                "column",
                Arrays.stream(unread).mapToObj(grid::title).toList(),
                ": the arcs' times are in " + Messages.quote(grid.title(time)) + "."
                        + (mayBeTokens ? " If a column holds tokens, " + account.advise(Advice.TOKENS) + "." : ""));
        int[] rows = IntStream.range(0, grid.rowCount()).filter(this::isArc).toArray();
        int[][] ends = new int[2][rows.length];
        for (int k = 0; k < rows.length; k++) {
            ends[options.transpose ? 1 : 0][k] = node(rows[k], from);
            ends[options.transpose ? 0 : 1][k] = node(rows[k], to);
        }
        byName.clear();
        byCell.clear();
        if (options.transpose) {
            account.noteLayout("transposed");
        }
        Labels nodes = Labels.of(names);
        RawTable counts = tokens == NONE ? null : readTokens(nodes, rows, ends);
        TableBuilder table = TableBuilder.ofArcs(grid.sheet.name(), nodes, options);
        NumberReader numbers = new NumberReader(grid, profiles, new int[] {time}, account, Purpose.TIMES);
        if (unit != NONE) {
            numbers.countInSeconds();
        }
        for (int k = 0; k < rows.length; k++) {
            int rowUnit =
                    unit == NONE ? 0 : TimeText.unit(grid.label(rows[k], unit).strip());
            table.startEntry(ends[0][k], ends[1][k], 0);
            numbers.add(table, grid.cell(rows[k], time), rows[k], time, rowUnit, column -> "");
        }
        numbers.finish(table);
        warnOfEmpty(rows, time, "time", "left out");
        return table.build(account.reading(), account.warnings()).withTokens(counts);
    }

    /** The row numbers that pandas and R write. */
    private boolean isIndex(int column) {
        return column == 0 && grid.hasHeader() && grid.heading(0).isEmpty() && profiles[0].counts();
    }

    private boolean isArc(int row) {
        if (grid.isEmpty(row)) {
            account.noteOmission("empty rows skipped");
            return false;
        }
        boolean partial = grid.cell(row, from) == CellCodes.BLANK || grid.cell(row, to) == CellCodes.BLANK;
        for (int end = 0; end < 2 && (partial || !options.skip.isEmpty()); end++) {
            String label = grid.label(row, end == 0 ? from : to);
            if (options.names(options.skip, label)) {
                account.noteOmission("without " + Messages.quote(label));
                return false;
            }
            if (partial && Headings.isTotal(label)) {
                account.leftOut("row", List.of(label), " as a total.");
                return false;
            }
        }
        return true;
    }

    private int node(int row, int column) {
        long cell = grid.cell(row, column);
        if (cell == CellCodes.BLANK) {
            throw account.refusal(", " + grid.place(row, column) + ": the " + Messages.quote(grid.title(column))
                    + " is missing. An arc needs both its ends.");
        }
        return byCell.computeIfAbsent(cell, unseen -> {
            String name = grid.label(row, column);
            return byName.computeIfAbsent(Labels.key(name), key -> {
                names.add(name);
                return names.size() - 1;
            });
        });
    }

    /** An empty cell is no token, as on the drawing of a Petri net. */
    private RawTable readTokens(Labels nodes, int[] rows, int[][] ends) {
        Account plain = new Account(grid.sheet, options.forCounts());
        TableBuilder table = TableBuilder.ofArcs(grid.sheet.name(), nodes, plain.options);
        NumberReader numbers = new NumberReader(grid, profiles, new int[] {tokens}, plain, Purpose.VALUES);
        for (int k = 0; k < rows.length; k++) {
            long cell = grid.cell(rows[k], tokens);
            CellKind kind = grid.codes.kind(cell);
            table.startEntry(ends[0][k], ends[1][k], 0);
            if (kind.isAbsent() && options.missing == MissingCells.EPSILON) {
                table.addPacked(0);
            } else if (kind == CellKind.NUMBER && !isNegative(numbers, rows[k], cell)) {
                numbers.add(table, cell, rows[k], tokens, 0, column -> "");
            } else if (kind == CellKind.ERROR) {
                throw account.refusal(", " + grid.place(rows[k], tokens) + ": " + grid.codes.text(cell));
            } else {
                throw account.refusal(", " + grid.place(rows[k], tokens) + ": " + Messages.quote(grid.codes.text(cell))
                        + " is no number of tokens, which is a plain number of at least 0.");
            }
        }
        warnOfEmpty(rows, tokens, "tokens", "read as 0");
        return table.build("", plain.warnings());
    }

    private boolean isNegative(NumberReader numbers, int row, long cell) {
        BigDecimal amount = CellCodes.isInteger(cell) && cell >= 0 ? null : numbers.amount(row, tokens);
        return amount != null && amount.signum() < 0;
    }

    private void warnOfEmpty(int[] rows, int column, String what, String fate) {
        int[] empty = Arrays.stream(rows)
                .filter(r -> grid.codes.kind(grid.cell(r, column)).isAbsent())
                .toArray();
        if (empty.length > 0) {
            account.warn(Messages.count(empty.length, "arc") + " with nothing for the " + what
                    + (empty.length == 1 ? " was " : " were ") + fate + ". The first is at "
                    + grid.place(empty[0], column) + ".");
        }
    }
}
