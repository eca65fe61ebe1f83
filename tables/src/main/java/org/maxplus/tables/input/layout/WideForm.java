package org.maxplus.tables.input.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.Advice;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.clues.Limit;
import org.maxplus.tables.input.clues.Totals;
import org.maxplus.tables.input.layout.NumberReader.Purpose;
import org.maxplus.tables.input.layout.TableLayout.Use;

/** Reads a grid that has a row for each product and a column for each machine, and leaves out what is neither. */
final class WideForm {
    private static final Pattern GENERATED_ID = Pattern.compile("Row\\d+([_#].*)?");

    private final Account account;
    private final ReadOptions options;
    private final Purpose purpose;
    private final List<String> rowIds;
    private final List<Integer> limits = new ArrayList<>();
    private final List<Integer> textColumns = new ArrayList<>();
    private CellGrid grid;
    private ColumnProfile[] profiles;
    private int labels;
    private int[] machines = {};

    /** @param rowIds KNIME's names of the sheet's rows after the header, which are labels where no column is */
    WideForm(CellGrid grid, Account account, Purpose purpose, List<String> rowIds) {
        this.grid = grid;
        this.account = account;
        this.options = account.options;
        this.purpose = purpose;
        this.rowIds = rowIds;
        profiles = grid.profiles();
    }

    RawTable read(Use use) {

        labels = new LabelRule(grid, profiles, account, use).apply();
        account.noteLayout(grid.hasHeader() ? "header" : "no header");
        account.noteLayout(labelled() ? "row labels" : "no row labels");
        if (options.transpose && use != Use.VECTOR) {
            boolean hadHeader = grid.hasHeader();
            grid = grid.without(r -> labelled() && grid.isEmpty(r)).transposed(labels);
            labels = hadHeader ? 0 : LabelRule.NONE;
            profiles = grid.profiles();
            account.noteLayout("transposed");
        }
        dropRowsByName();
        chooseMachines();
        requireOneWideTable();
        NumberReader numbers = new NumberReader(grid, profiles, machines, account, purpose);
        dropTotalColumns(numbers);
        BitSet dropped = totalRows(numbers);
        noteEmptyRows(dropped);
        int[] rows =
                IntStream.range(0, grid.rowCount()).filter(r -> !dropped.get(r)).toArray();
        TableBuilder.requireLength(grid.sheet.name(), rows.length, "rows");
        Doubts doubts = new Doubts(grid, profiles, account, labels, machines, rows);
        doubts.ofAnyTable();
        if (purpose == Purpose.TIMES) {
            doubts.ofTimes();
        }
        if (use == Use.LINE_A || use == Use.LINE_B) {
            doubts.ofLine();
        }

        Labels products = products(rows);
        Records beside = limits(rows, products);
        TableBuilder table = new TableBuilder(grid.sheet.name(), products, machineNames(), options);
        for (int row : rows) {
            boolean onlyText = row > 0
                    && machines.length > 1
                    && Arrays.stream(machines)
                            .allMatch(c -> grid.codes.kind(grid.cell(row, c)).isText());
            numbers.addRow(table, row, machines, column -> hint(row, column, onlyText));
        }
        numbers.finish(table);
        return table.build(account.reading(), account.warnings()).withLimits(beside);
    }

    private boolean labelled() {
        return labels != LabelRule.NONE;
    }

    /** A row's label, or nothing. */
    private String label(int row) {
        if (labelled()) {
            return grid.label(row, labels);
        }
        return rowIds.isEmpty() || grid.isTransposed() ? "" : rowIds.get(grid.source(row) - 1);
    }

    private void dropRowsByName() {
        List<String> names = new ArrayList<>();
        for (int r = 0; r < grid.rowCount() && !options.skip.isEmpty(); r++) {
            if (options.names(options.skip, label(r))) {
                names.add(label(r));
            }
        }
        if (!names.isEmpty()) {
            account.noteOmission("without " + Messages.list(names));
            grid = grid.without(r -> names.contains(label(r)));
            profiles = grid.profiles();
        }
    }

    private void chooseMachines() {
        List<Integer> kept = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (int c = 0; c < grid.width(); c++) {
            String heading = grid.heading(c);
            if (c == labels) {
                continue;
            }
            Limit limit = purpose == Purpose.TIMES && !heading.isEmpty() ? Headings.limit(heading) : null;
            if (!options.skip.isEmpty() && options.names(options.skip, grid.title(c))) {
                skipped.add(grid.title(c));
            } else if (!options.keep.isEmpty() && options.names(options.keep, grid.title(c))) {
                kept.add(c);
            } else if (limit != null && limit.isOfProduct()) {
                limits.add(c);
            } else if (holdsText(c)) {
                textColumns.add(c);
            } else if (heading.isEmpty() && grid.hasHeader() && options.header == null && profiles[c].isEmpty()) {
                account.noteOmission("empty columns skipped");
            } else if (limit != null
                    || identifies(c)
                    || (purpose == Purpose.TIMES && !heading.isEmpty() && Headings.isDate(heading))) {
                others.add(grid.title(c));
            } else {
                kept.add(c);
            }
        }
        if (kept.isEmpty()) {
            // A table of nothing but deadlines is the right-hand side of a system.
            kept.addAll(limits.isEmpty() ? textColumns : limits);
            limits.clear();
        }
        TableBuilder.requireLength(grid.sheet.name(), kept.size(), "columns");
        machines = kept.stream().mapToInt(Integer::intValue).toArray();
        if (!skipped.isEmpty()) {
            account.noteOmission("without " + Messages.list(skipped));
        }
        account.leftOut("column", textColumns.stream().map(grid::title).toList(), " as text.");
        account.leftOut(
                "column", others, ", being no machine by name. To read one, " + account.advise(Advice.KEEP) + ".");
    }

    /** A column whose only text is a mistyped number stays, so that the cell is refused. */
    private boolean holdsText(int column) {
        ColumnProfile profile = profiles[column];
        if (profile.texts == 0 || Headings.isNote(grid.heading(column))) {
            return profile.texts > 0;
        }
        if (profile.holdsUnits()) {
            throw account.refusal(", column " + Messages.quote(grid.title(column)) + " holds units of time. Write each"
                    + " in one cell with its number, or " + account.advise(Advice.SKIP_COLUMN) + ".");
        }
        boolean apart = grid.hasHeader() || (profile.isMostlyText() && grid.sheet.medium() != Medium.SPACES);
        return profile.values == 0 && apart && (!profile.holdsSlips() || Headings.isOtherColumn(grid.heading(column)));
    }

    private boolean identifies(int column) {
        if (!grid.hasHeader() || (column == 0 && Boolean.FALSE.equals(options.labels) && !grid.isTyped())) {
            return false;
        }
        String heading = grid.heading(column);
        ColumnProfile profile = profiles[column];
        boolean index = column == 0 && labelled() && (heading.isEmpty() || Headings.isCorner(heading));
        return profile.holdsNoFractions()
                && (index || (Headings.isIdentifier(heading) && (labelled() || grid.isTyped())));
    }

    /** Labels may repeat, but not where that suggests a list of entries, a second table or a label cut in two. */
    private void requireOneWideTable() {
        List<String> headings = grid.headings();
        boolean listsEntries = (grid.width() == 3 && isEntryList(String.join(",", headings)))
                || (grid.hasHeader()
                        && grid.width() > 2
                        && !grid.cornerless
                        && Arrays.stream(machines).anyMatch(c -> Headings.isMachine(headings.get(c)))
                        && headings.stream().anyMatch(Headings::isTime));
        int again = labelled() && !headings.get(labels).isEmpty() ? headings.lastIndexOf(headings.get(labels)) : labels;
        if (again != labels && options.form != ReadOptions.Form.WIDE) {
            throw account.refusal(", " + grid.place(-1, again) + ": " + Messages.quote(headings.get(again))
                    + " comes again, as if a second table began. Keep one table in a file, or "
                    + account.advise(Advice.WIDE) + ".");
        }
        if (options.form == ReadOptions.Form.WIDE || !(labelled() || listsEntries)) {
            return;
        }
        int repeat = -1;
        int lastBreak = -1;
        Map<Long, Integer> seen = new HashMap<>();
        for (int r = 0; r < grid.rowCount() && labelled(); r++) {
            long label = grid.cell(r, labels);
            Integer before = label == CellCodes.BLANK ? null : seen.put(label, r);
            if (before != null && before < lastBreak && !Headings.isTotal(label(r))) {
                throw account.refusal(", " + grid.place(r, labels) + ": " + Messages.quote(label(r)) + " comes again"
                        + " after a row without times, as if a second table began. Keep one table in a file, or "
                        + account.advise(Advice.WIDE) + ".");
            }
            repeat = repeat < 0 && before != null && !Headings.isTotal(label(r)) ? r : repeat;
            lastBreak = hasNoTimes(r) && purpose == Purpose.TIMES ? r : lastBreak;
        }
        boolean namesMachines = textColumns.stream()
                        .anyMatch(c -> profiles[c].texts == profiles[c].rows() && !Headings.isNote(grid.heading(c)))
                || (grid.width() > 2
                        && Arrays.stream(machines).mapToObj(grid::heading).anyMatch(WideForm::belongsToLongTable));
        if (listsEntries || (repeat >= 0 && namesMachines)) {
            throw account.refusal(" looks like a long table, with a row for each product and machine. If it is one, "
                    + account.advise(Advice.LONG) + ". If each column is a machine, " + account.advise(Advice.WIDE)
                    + ".");
        }
        if (repeat >= 0
                && seen.size() < grid.rowCount()
                && grid.sheet.medium() == Medium.SPACES
                && options.labels == null
                && profiles[machines[0]].holdsKeys()
                && seen.size() == 1) {
            throw account.refusal(": every row starts with " + Messages.quote(label(repeat)) + ", so a label may have"
                    + " been cut at a space. Put such labels in quotes, or give --labels.");
        }
    }

    private static boolean isEntryList(String header) {
        return header.matches("(?i)(i,j|row,col(umn)?|from,to|source,target),.+") && !header.equalsIgnoreCase("i,j,k");
    }

    private static boolean belongsToLongTable(String heading) {
        return Headings.isMachine(heading) || heading.matches("(?i)time|duration");
    }

    private boolean hasNoTimes(int row) {
        return Arrays.stream(machines).allMatch(c -> grid.cell(row, c) == CellCodes.BLANK);
    }

    private void dropTotalColumns(NumberReader numbers) {
        int[] all = machines;
        if (grid.hasHeader() && purpose == Purpose.TIMES) {
            List<String> names = Arrays.stream(all).mapToObj(grid::heading).toList();
            // An average of totals need not be the total of the averages.
            BitSet figures = new BitSet();
            IntStream.range(0, grid.rowCount())
                    .filter(r -> Headings.isOtherRow(label(r)))
                    .forEach(figures::set);
            BitSet totals = totals(
                    "column", names, grid.rowCount(), (c, r) -> figures.get(r) ? null : numbers.amount(r, all[c]));
            machines = IntStream.range(0, all.length)
                    .filter(c -> !totals.get(c))
                    .map(c -> all[c])
                    .toArray();
        }
    }

    private BitSet totalRows(NumberReader numbers) {
        if (!labelled() && (rowIds.isEmpty() || grid.isTransposed())) {
            return new BitSet();
        }
        List<String> names =
                IntStream.range(0, grid.rowCount()).mapToObj(this::label).toList();
        return totals("row", names, machines.length, (r, c) -> numbers.amount(r, machines[c]));
    }

    /** A total is called one, or comes last and has no name, and adds up. */
    private BitSet totals(String what, List<String> names, int positions, Totals.Amounts amounts) {
        BitSet candidates = new BitSet();
        BitSet unnamed = new BitSet();
        List<String> doubtful = new ArrayList<>();
        int last = names.size() - 1;
        unnamed.set(Math.max(last, 0), last > 0 && names.indexOf("") == last);
        for (int i = 0; i <= last; i++) {
            boolean total = Headings.isTotal(names.get(i));
            boolean other = purpose == Purpose.TIMES
                    && (what.equals("row") ? Headings.isOtherRow(names.get(i)) : Headings.isOtherColumn(names.get(i)));
            if ((total || other) && !options.names(options.keep, names.get(i))) {
                candidates.set(i, total);
                doubtful.add(names.get(i));
            }
        }
        candidates.or(unnamed);
        BitSet totals = Totals.among(candidates, unnamed, names.size(), positions, amounts);
        List<String> found = totals.stream().mapToObj(names::get).toList();
        doubtful.removeAll(found);
        if (what.equals("row") && !unnamed.isEmpty() && !totals.get(last) && !hasNoTimes(last)) {
            account.warn("the last row has no label, and was read as a product, not being the total of the others.");
        }
        account.leftOut(
                what,
                found.stream().map(name -> name.isEmpty() ? "(the last)" : name).toList(),
                " as a total of others.");
        account.readAs(
                what,
                doubtful,
                doubtful.stream().anyMatch(Headings::isTotal) ? ", not being the total of the others" : "");
        if (last > 0
                && candidates.isEmpty()
                && !doubtful.contains(names.get(last))
                && !options.names(options.keep, names.get(last))
                && Totals.endsInSum(names.size(), positions, amounts)) {
            account.readAs(what, List.of(names.get(last)), ", although it is the sum of the others");
        }
        return totals;
    }

    /** Between rows without labels, an empty row is a product that needs no machine; elsewhere it is spacing. */
    private void noteEmptyRows(BitSet dropped) {
        int[] empty = IntStream.range(0, grid.rowCount()).filter(grid::isEmpty).toArray();
        if (empty.length == 0 || (grid.isTyped() && !labelled()) || grid.isTransposed()) {
            return;
        }
        if (labelled()) {
            Arrays.stream(empty).forEach(dropped::set);
            account.noteOmission("empty rows skipped");
            if (grid.isTyped()) {
                account.warn(Messages.count(empty.length, "row") + " with no label and no times "
                        + (empty.length == 1 ? "was" : "were") + " left out.");
            }
        } else if (grid.width() > 1
                || Arrays.stream(empty).anyMatch(r -> !grid.sheet.has(grid.source(r), Sheet.Trait.FIRST_QUOTED))) {
            account.warn("it has " + Messages.count(empty.length, "empty row")
                    + " inside the table, read as missing values.");
        }
    }

    private Labels products(int[] rows) {
        List<String> names = new ArrayList<>(rows.length);
        boolean any = false;
        for (int row : rows) {
            String label = label(row);
            // The RowIDs that KNIME makes up, also after Concatenate, Joiner and loops, name nothing.
            boolean named = !label.isEmpty()
                    && (labelled()
                            || options.labels != null
                            || !GENERATED_ID.matcher(label).matches());
            any |= named;
            names.add(named ? label : Integer.toString(names.size() + 1));
        }
        Labels products = any ? Labels.of(names) : Labels.numbered(rows.length);
        return rowIds.isEmpty() || grid.isTransposed()
                ? products
                : products.withRowIds(Arrays.stream(rows)
                        .mapToObj(r -> rowIds.get(grid.source(r) - 1))
                        .toList());
    }

    private Labels machineNames() {
        if (!grid.hasHeader()) {
            return Labels.numbered(machines.length);
        }
        return Labels.of(IntStream.range(0, machines.length)
                .mapToObj(
                        j -> grid.heading(machines[j]).isEmpty() ? Integer.toString(j + 1) : grid.heading(machines[j]))
                .toList());
    }

    private @Nullable Records limits(int[] rows, Labels products) {
        int[] columns = limits.stream().mapToInt(Integer::intValue).toArray();
        return columns.length == 0 ? null : new GridRecords(grid.excerpt(rows, columns), products, options, List.of());
    }

    /** What else a cell of text may mean. */
    private String hint(int row, int column, boolean onlyText) {
        if (onlyText) {
            return " The row holds only text: if it begins a second table, keep one table in a file."
                    + (labelled() ? " To leave it out, " + account.advise(Advice.SKIP_ROW) + "." : "");
        }
        String hint = row == 0 && !grid.hasHeader() && options.header == null
                ? " If the first row is a header, give --header."
                : "";
        if (!labelled()
                && options.labels == null
                && (column == 0 || (grid.isTyped() && profiles[column].isMostlyText()))) {
            return hint + " If the column holds labels, " + account.advise(Advice.LABELS) + ".";
        }
        return profiles[column].values <= profiles[column].texts
                ? hint + " If the column is no machine, " + account.advise(Advice.SKIP_COLUMN) + "."
                : hint;
    }
}
