package org.maxplus.tables.input.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.Decimals;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.clues.OwnOutput;
import org.maxplus.tables.input.layout.NumberReader.Purpose;

/** Reads a task's own output back, as a table with a row for each machine or product and a column for each vector. */
final class OutputForm {
    private static final BigDecimal DAY = BigDecimal.valueOf(86_400);

    /** A machine or a product. Labels may repeat, so each occurrence within a vector is one of its own. */
    private record Subject(String line, String label, int occurrence) {}

    /** The grid's cell for one subject in one vector. */
    private record Source(int subject, int vector, int row, int column) {}

    private final CellGrid grid;
    private final Account account;
    private final OwnOutput output;
    private final List<String> headings;
    private final Map<Subject, Integer> subjects = new LinkedHashMap<>();
    private final Map<String, Integer> vectors = new LinkedHashMap<>();
    private final Map<List<String>, Integer> occurrences = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();

    private OutputForm(CellGrid grid, Account account, OwnOutput output) {
        this.grid = grid;
        this.account = account;
        this.output = output;
        headings = grid.headings();
    }

    /** Null if no task wrote the grid, or the user has chosen other labels than its own. */
    static @Nullable OutputForm find(CellGrid grid, Account account) {
        OwnOutput output = OwnOutput.of(grid.headings());
        String chosen = account.options.labelColumn;
        if (output == null || (chosen != null && !chosen.equals(output.key))) {
            return null;
        }
        boolean namedByTask = !output.hasVectorsInRows()
                || IntStream.range(0, grid.rowCount())
                        .allMatch(r -> grid.label(r, 0).matches("[gp]\\d+"));
        return namedByTask ? new OutputForm(grid, account, output) : null;
    }

    /** Whether the file is a result whose times can all be dates or missing, so that no number shows where it begins. */
    static boolean mayHoldNoNumber(Sheet sheet) {
        if (sheet.medium() == Medium.TYPED_TABLE || sheet.rowCount() == 0) {
            return false;
        }
        OwnOutput output = OwnOutput.of(
                Arrays.stream(sheet.row(0)).mapToObj(sheet.codes()::text).toList());
        return output == OwnOutput.SCHEDULE || output == OwnOutput.COMPLETIONS;
    }

    /** The columns to leave out if a result is given as limits: all but its own limits, or else its completions. */
    static List<String> besideLimits(CellGrid grid, Account account) {
        List<String> headings = grid.headings();
        OwnOutput output = OwnOutput.of(headings);
        if (output != OwnOutput.SCHEDULE && output != OwnOutput.COMPLETIONS) {
            return List.of();
        }
        List<String> limits = headings.stream()
                .filter(heading -> Headings.limit(heading) != null)
                .toList();
        if (limits.isEmpty() && !headings.contains(OwnOutput.COMPLETION)) {
            throw account.refusal(" is a result, and has no limits. To make one of "
                    + Messages.list(
                            output.values.stream().filter(headings::contains).toList()) + ", rename it to "
                    + (output == OwnOutput.SCHEDULE ? "Earliest or Latest." : "Due."));
        }
        List<String> unread = limits.isEmpty()
                ? List.of()
                : output.values.stream().filter(headings::contains).toList();
        account.leftOut("column", unread, ": the limits of this result are in " + Messages.list(limits) + ".");
        return headings.stream()
                .filter(heading ->
                        unread.contains(heading) || OwnOutput.isRemark(heading) || OwnOutput.SETS.contains(heading))
                .toList();
    }

    RawTable read() {
        int[] columns = output.hasVectorsInRows() ? listRows() : listColumns();
        account.noteLayout("a result read back");
        // A missing start is a machine that is off or free, and no slip.
        ReadOptions options = account.options.copy();
        options.missing = MissingCells.EPSILON;
        TableBuilder table = TableBuilder.ofEntries(
                grid.sheet.name(),
                Labels.of(subjects.keySet().stream().map(Subject::label).toList()),
                Labels.of(List.copyOf(vectors.keySet())),
                options,
                "row");
        NumberReader numbers = new NumberReader(grid, grid.profiles(), columns, account, Purpose.VALUES);
        BigDecimal midnight = midnightOfFirstDate();
        if (midnight != null) {
            numbers.countInSeconds();
            account.warn("its dates were read as the time since the beginning of "
                    + LocalDate.ofEpochDay(midnight.divide(DAY).longValueExact()) + ".");
        }
        for (Source source : sources) {
            table.startEntry(source.subject, source.vector, grid.sheet.number(grid.source(source.row)));
            if (midnight != null && kind(source) == CellKind.DATE) {
                table.addPacked(Decimals.of(seconds(source).subtract(midnight)));
            } else {
                numbers.add(table, grid.cell(source.row, source.column), source.row, source.column, 0, c -> "");
            }
        }
        numbers.finish(table);
        if (sources.stream().allMatch(source -> kind(source).isAbsent())) {
            account.warn("every time in it is missing, as after a task that found no solution.");
        }
        return table.build(account.reading(), account.warnings())
                .withRowLines(subjects.keySet().stream().map(Subject::line).toList());
    }

    /** With two lines, a heading is "A: Saw". */
    private int[] listRows() {
        int[] columns = IntStream.range(1, grid.width())
                .filter(c -> !isSkipped(headings.get(c)))
                .toArray();
        boolean twoLines = Arrays.stream(columns).allMatch(c -> headings.get(c).matches("(?s)[AB]: .*"));
        for (int r = 0; r < grid.rowCount(); r++) {
            for (int c : columns) {
                String heading = headings.get(c);
                add(
                        grid.label(r, 0),
                        twoLines ? heading.substring(0, 1) : "",
                        heading.substring(twoLines ? 3 : 0),
                        r,
                        c);
            }
        }
        return columns;
    }

    private int[] listColumns() {
        int key = headings.indexOf(output.key);
        int line = headings.indexOf(OwnOutput.LINE);
        int[] columns = IntStream.range(0, grid.width())
                .filter(c -> !isSkipped(headings.get(c)))
                .filter(c -> account.options.names(account.options.keep, headings.get(c))
                        || output.values.contains(headings.get(c)))
                .toArray();
        int[] sets = OwnOutput.SETS.stream()
                .mapToInt(headings::indexOf)
                .filter(c -> c >= 0 && varies(c))
                .toArray();
        for (int r = 0; r < grid.rowCount(); r++) {
            int row = r;
            String set = Arrays.stream(sets).mapToObj(c -> grid.label(row, c)).collect(Collectors.joining(", "));
            for (int c : columns) {
                String vector =
                        sets.length == 0 ? headings.get(c) : columns.length == 1 ? set : set + ", " + headings.get(c);
                add(vector, line < 0 ? "" : grid.label(r, line), grid.label(r, key), r, c);
            }
        }
        List<String> read = Arrays.stream(columns).mapToObj(headings::get).toList();
        account.leftOut(
                "column",
                IntStream.range(0, grid.width())
                        .filter(c -> c != key && c != line && mightBeMeant(c))
                        .mapToObj(headings::get)
                        .filter(heading -> !read.contains(heading))
                        .toList(),
                ": of a result, only " + Messages.list(read) + " is read.");
        return columns;
    }

    /** A column that the user added, or a due date beside the completions. */
    private boolean mightBeMeant(int column) {
        String heading = headings.get(column);
        return !OwnOutput.isRemark(heading)
                && !OwnOutput.SETS.contains(heading)
                && !isSkipped(heading)
                && (output == OwnOutput.COMPLETIONS || Headings.limit(heading) == null)
                && IntStream.range(0, grid.rowCount())
                        .anyMatch(r -> !grid.codes.kind(grid.cell(r, column)).isAbsent());
    }

    private void add(String vector, String line, String label, int row, int column) {
        if (!isSkipped(vector) && !isSkipped(label)) {
            int occurrence = occurrences.merge(List.of(vector, line, label), 1, Integer::sum);
            sources.add(new Source(
                    subjects.computeIfAbsent(new Subject(line, label, occurrence), first -> subjects.size()),
                    vectors.computeIfAbsent(vector, first -> vectors.size()),
                    row,
                    column));
        }
    }

    private boolean varies(int column) {
        return IntStream.range(0, grid.rowCount()).anyMatch(r -> grid.cell(r, column) != grid.cell(0, column));
    }

    private boolean isSkipped(String name) {
        return account.options.names(account.options.skip, name);
    }

    private @Nullable BigDecimal midnightOfFirstDate() {
        return sources.stream()
                .filter(source -> kind(source) == CellKind.DATE)
                .map(this::seconds)
                .min(BigDecimal::compareTo)
                .map(first -> first.divide(DAY, 0, RoundingMode.FLOOR).multiply(DAY))
                .orElse(null);
    }

    private CellKind kind(Source source) {
        return grid.codes.kind(grid.cell(source.row, source.column));
    }

    private BigDecimal seconds(Source date) {
        return Decimals.toBigDecimal(
                grid.codes.token(grid.cell(date.row, date.column)).withPoint());
    }
}
