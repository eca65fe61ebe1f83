package org.maxplus.tables.input.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.TimeText;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.clues.Limit;

/** Reads a grid that has a row for each product and machine, of one line or of both, into lists of entries. */
final class LongForm {
    private static final int NONE = -1;
    private static final List<String> ROLES = List.of("product", "machine", "time");

    private final CellGrid grid;
    private final Account account;
    private final ReadOptions options;
    private final int product;
    private final int machine;
    private final int time;
    private final int line;
    private final ColumnProfile[] profiles;
    private final Names lines = new Names();
    private final Names products = new Names();
    /** By row; {@link #NONE} for one that is left out. */
    private final int[] productOf;

    private final byte[] lineOf;
    private int unit = NONE;
    private @Nullable Records limits;

    /** Labels in the order of their first appearance. */
    private final class Names {
        private final Map<String, Integer> indices = new HashMap<>();
        private final List<String> names = new ArrayList<>();
        /** By a cell's token, its name's index plus 1, since most cells come many times. */
        private int[] known = {};

        int indexOf(int row, int column) {
            long cell = grid.cell(row, column);
            if (cell == CellCodes.BLANK) {
                throw account.refusal(", " + grid.place(row, column) + ": the " + Messages.quote(grid.title(column))
                        + " is missing. A long table needs it in every row.");
            }
            int token = CellCodes.tokenIndex(cell);
            if (token >= known.length) {
                known = Arrays.copyOf(known, 2 * token);
            }
            if (token >= 0 && known[token] > 0) {
                return known[token] - 1;
            }
            String name = grid.label(row, column);
            int index = indices.computeIfAbsent(Labels.key(name), key -> names.size());
            if (index == names.size()) {
                names.add(name);
            }
            if (token >= 0) {
                known[token] = index + 1;
            }
            return index;
        }

        Labels finish() {
            indices.clear();
            return Labels.of(names);
        }
    }

    private LongForm(CellGrid grid, Account account, int[] columns) {
        this.grid = grid;
        this.account = account;
        this.options = account.options;
        product = columns[0];
        machine = columns[1];
        time = columns[2];
        int[] named = headed(grid, options, Headings::isLine, columns);
        line = named.length == 0 ? NONE : named[0];
        profiles = grid.profilesWithout(product, machine);
        productOf = new int[grid.rowCount()];
        lineOf = new byte[grid.rowCount()];
        sortRows();
        sortColumns();
        account.noteLayout("long table");
    }

    /** A slip in a product's name on one line makes two products of it. */
    private void warnOfProductsOfOneLine() {
        byte[] onLines = new byte[products.names.size()];
        for (int r = 0; r < productOf.length; r++) {
            if (productOf[r] != NONE) {
                onLines[productOf[r]] |= (byte) (1 << lineOf[r]);
            }
        }
        List<String> alone = IntStream.range(0, onLines.length)
                .filter(p -> Integer.bitCount(onLines[p]) == 1)
                .mapToObj(products.names::get)
                .toList();
        if (!alone.isEmpty()) {
            account.warn(Messages.list(alone) + (alone.size() == 1 ? " has" : " have")
                    + " rows on only one of the two lines.");
        }
    }

    /** Null if the grid is no long table: if neither its headings nor the user's names give all three columns. */
    static @Nullable LongForm find(CellGrid grid, Account account) {
        ReadOptions options = account.options;
        if (options.form == ReadOptions.Form.WIDE
                || (options.form == ReadOptions.Form.DETECT && grid.width() < ROLES.size())) {
            return null;
        }
        if (isWritten(grid) && options.longColumns.stream().allMatch(String::isEmpty)) {
            return new LongForm(grid, account, new int[] {0, 1, 2});
        }
        int[] chosen = options.longColumns.stream()
                .mapToInt(name -> column(grid, name, options))
                .toArray();
        long found = Arrays.stream(chosen).filter(c -> c != NONE).count();
        // The flag holds for every file, and another of them may be wide or have the usual headings.
        boolean meant = options.form == ReadOptions.Form.LONG || found > 1;
        List<Predicate<String>> tests = List.of(Headings::isProduct, Headings::isMachine, Headings::isTime);
        int[][] candidates = new int[ROLES.size()][];
        for (int role = 0; role < candidates.length; role++) {
            boolean named = meant
                    && role < chosen.length
                    && !options.longColumns.get(role).isEmpty();
            if (named && chosen[role] == NONE) {
                throw account.refusal(" has no column " + Messages.quote(options.longColumns.get(role)) + " for the "
                        + ROLES.get(role) + ". It has " + Messages.list(grid.headings()) + ".");
            }
            candidates[role] = named
                    ? new int[] {chosen[role]}
                    : headed(grid, options, tests.get(role), meant ? chosen : new int[0]);
            if (candidates[role].length == 0 && !meant) {
                return null;
            }
        }
        for (int role = 0; role < candidates.length; role++) {
            int[] columns = candidates[role];
            if (columns.length == 0 || (columns.length > 1 && (role == 2 || !agree(grid, columns)))) {
                String rivals = Messages.list(
                        Arrays.stream(columns).mapToObj(grid::title).toList());
                throw account.refusal(
                        " is a long table, but " + (columns.length == 0 ? "no column" : "each of " + rivals)
                                + " can be the " + ROLES.get(role) + ". To say which columns to read, "
                                + account.advise(Advice.LONG) + "; if each column is a machine, "
                                + account.advise(Advice.WIDE) + ".");
            }
        }
        int[] columns = Arrays.stream(candidates).mapToInt(role -> role[0]).toArray();
        if (Arrays.stream(columns).distinct().count() < columns.length) {
            throw account.refusal(": the product, the machine and the time need a column each.");
        }
        return new LongForm(grid, account, columns);
    }

    /** Whether these are the entries of a product or a star, as a task writes them. */
    static boolean isWritten(CellGrid grid) {
        return grid.width() == ROLES.size() && grid.headings().equals(List.of("From", "To", "Time"));
    }

    static int column(CellGrid grid, String name, ReadOptions options) {
        for (int c = 0; c < grid.width() && !name.isEmpty(); c++) {
            if (options.names(List.of(name), grid.title(c))) {
                return c;
            }
        }
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= grid.width()) {
            options.noteFound(name);
            return Integer.parseInt(name) - 1;
        }
        return NONE;
    }

    private static int[] headed(CellGrid grid, ReadOptions options, Predicate<String> test, int[] taken) {
        return IntStream.range(0, grid.hasHeader() ? grid.width() : 0)
                .filter(c -> test.test(grid.heading(c)) && !options.names(options.skip, grid.heading(c)))
                .filter(c -> Arrays.stream(taken).noneMatch(other -> other == c))
                .toArray();
    }

    /** Whether the columns name the same things, as a product's number and its name do. */
    private static boolean agree(CellGrid grid, int[] columns) {
        long together = IntStream.range(0, grid.rowCount())
                .mapToObj(r ->
                        Arrays.stream(columns).mapToObj(c -> grid.cell(r, c)).toList())
                .distinct()
                .count();
        return Arrays.stream(columns)
                .allMatch(c -> IntStream.range(0, grid.rowCount())
                                .mapToLong(r -> grid.cell(r, c))
                                .distinct()
                                .count()
                        == together);
    }

    boolean holdsBothLines() {
        return lines.names.size() == 2;
    }

    /** Line A is 0 and line B is 1. Both have every product, and a table of one line is read as either. */
    RawTable read(int side, boolean warnOfOtherLine) {
        if (side == 0 && holdsBothLines() && !warnOfOtherLine) {
            warnOfProductsOfOneLine();
        }
        int wanted = holdsBothLines() && (side == 1) != isReversed() ? 1 : 0;
        Names machines = new Names();
        int[] machineOf = new int[grid.rowCount()];
        Arrays.setAll(
                machineOf, r -> productOf[r] != NONE && lineOf[r] == wanted ? machines.indexOf(r, machine) : NONE);
        String name = grid.sheet.name() + (holdsBothLines() ? " (" + lines.names.get(wanted) + ")" : "");
        List<String> doubtful = Stream.concat(products.names.stream(), machines.names.stream())
                .filter(label -> Headings.isTotal(label) && !options.names(options.keep, label))
                .toList();
        if (!doubtful.isEmpty()) {
            account.warn("the rows of " + Messages.list(doubtful) + " were read as times. To leave a total out, "
                    + account.advise(Advice.SKIP_ROW) + ".");
        }
        TableBuilder table = TableBuilder.ofEntries(
                name,
                products.finish(),
                machines.finish(),
                options,
                grid.sheet.medium().isText() ? "line" : "row");
        NumberReader numbers = new NumberReader(grid, profiles, new int[] {time}, account, NumberReader.Purpose.TIMES);
        if (unit != NONE) {
            numbers.countInSeconds();
        }
        for (int r = 0; r < machineOf.length; r++) {
            if (machineOf[r] != NONE) {
                table.startEntry(productOf[r], machineOf[r], grid.sheet.number(grid.source(r)));
                int rowUnit =
                        unit == NONE ? 0 : TimeText.unit(grid.label(r, unit).strip());
                numbers.add(table, grid.cell(r, time), r, time, rowUnit, column -> "");
                grid.take(r);
            }
        }
        numbers.finish(table);
        if (holdsBothLines() && warnOfOtherLine) {
            account.warn("it holds two lines. The rows of " + Messages.quote(lines.names.get(wanted))
                    + " were read, and" + " those of " + Messages.quote(lines.names.get(1 - wanted)) + " left out.");
        }
        // Limits that both lines share are handed over once.
        return table.build(account.reading(), account.warnings())
                .withLineName(holdsBothLines() ? lines.names.get(wanted) : "")
                .withLimits(holdsBothLines() && side == 1 && !warnOfOtherLine ? null : limits);
    }

    /** The line that comes first is A, unless the two are called B and A, or 2 and 1. */
    private boolean isReversed() {
        String both = Labels.key(lines.names.get(0)) + "\n" + Labels.key(lines.names.get(1));
        return both.matches("(.*\\P{L}|line|)b\n\\1a|(\\D*)2\n(\\2)1");
    }

    private void sortRows() {
        List<String> totals = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (int r = 0; r < grid.rowCount(); r++) {
            productOf[r] = NONE;
            String skip = options.skip.isEmpty() ? null : firstLabel(r, label -> options.names(options.skip, label));
            boolean partial = grid.cell(r, product) == CellCodes.BLANK || grid.cell(r, machine) == CellCodes.BLANK;
            String total = partial
                    ? firstLabel(r, label -> Headings.isTotal(label) && !options.names(options.keep, label))
                    : null;
            if (skip != null) {
                skipped.add(skip);
            } else if (total != null) {
                totals.add(total);
            } else if (grid.isEmpty(r)) {
                account.noteOmission("empty rows skipped");
            } else {
                productOf[r] = products.indexOf(r, product);
                lineOf[r] = (byte) (line == NONE ? 0 : lines.indexOf(r, line));
            }
            if (lines.names.size() > 2) {
                throw account.refusal(", " + grid.place(r, line) + ": " + Messages.quote(grid.label(r, line))
                        + " is a third line, after " + Messages.list(lines.names.subList(0, 2))
                        + ". To leave out a line or this column, " + account.advise(Advice.SKIP_ROW) + ".");
            }
        }
        account.leftOut("row", totals, " as a total.");
        if (!skipped.isEmpty()) {
            account.noteOmission(
                    "without " + Messages.list(skipped.stream().distinct().toList()));
        }
    }

    private @Nullable String firstLabel(int row, Predicate<String> test) {
        return IntStream.of(line, product, machine)
                .filter(c -> c != NONE)
                .mapToObj(c -> grid.label(row, c))
                .filter(test)
                .findFirst()
                .orElse(null);
    }

    private void sortColumns() {
        List<Integer> limitColumns = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (int c = 0; c < grid.width(); c++) {
            Limit limit = Headings.limit(grid.heading(c));
            if (c == product || c == machine || c == time || c == line) {
                continue;
            }
            if (options.names(options.skip, grid.title(c))) {
                account.noteOmission("without " + Messages.quote(grid.title(c)));
            } else if (unit == NONE && profiles[c].holdsUnits()) {
                unit = c;
            } else if (limit != null && limit.isOfProduct()) {
                limitColumns.add(c);
            } else if (!grid.heading(c).isEmpty() || !profiles[c].isEmpty()) {
                others.add(grid.title(c));
            }
        }
        account.leftOut("column", others, ": a long table's times are in " + Messages.quote(grid.title(time)) + ".");
        if (!limitColumns.isEmpty()) {
            readLimits(limitColumns.stream().mapToInt(Integer::intValue).toArray());
        }
    }

    /** A product's limit may stand in any or all of its rows. */
    private void readLimits(int[] columns) {
        long[][] cells = new long[products.names.size()][columns.length];
        int[] rows = new int[cells.length];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, CellCodes.BLANK));
        for (int r = 0; r < productOf.length; r++) {
            for (int k = 0; k < columns.length && productOf[r] != NONE; k++) {
                long cell = grid.cell(r, columns[k]);
                long before = cells[productOf[r]][k];
                if (grid.codes.kind(cell).isAbsent() || cell == before) {
                    continue;
                }
                if (before != CellCodes.BLANK) {
                    throw account.refusal(", " + grid.place(r, columns[k]) + ": "
                            + Messages.quote(grid.label(r, product))
                            + " has both " + Messages.quote(grid.codes.text(before)) + " and "
                            + Messages.quote(grid.codes.text(cell)) + " under " + Messages.quote(grid.title(columns[k]))
                            + ". Give it one, or, to leave the column out, " + account.advise(Advice.SKIP_COLUMN)
                            + ".");
                }
                cells[productOf[r]][k] = cell;
                rows[productOf[r]] = r;
            }
        }
        limits = new GridRecords(grid.excerpt(cells, rows, columns), products.finish(), options, List.of());
    }
}
