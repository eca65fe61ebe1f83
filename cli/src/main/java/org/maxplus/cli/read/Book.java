package org.maxplus.cli.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.text.Source;
import org.maxplus.cli.read.workbook.WorkbookFile;
import org.maxplus.cli.read.workbook.WorkbookFile.Tab;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;
import org.maxplus.tables.input.clues.Headings;
import org.maxplus.tables.input.layout.TableLayout;

/** Chooses the sheets of a workbook. */
final class Book implements Closeable {
    private static final Set<String> LIMIT_SHEETS = Set.of(
            "products", "machines", "limits", "due", "due dates", "deadlines", "orders", "resources", "availability");
    private static final int MOST_TITLE_ROWS = 20;

    private final String name;
    private final ReadOptions options;
    private final WorkbookFile workbook;
    /** A workbook is not read from start to end, so one from a pipe is kept in a file. */
    private final @Nullable Path copy;

    Book(Path path, Source source, ReadOptions options) throws IOException {
        this.name = path.toString();
        this.options = options;
        copy = Files.isRegularFile(path) ? null : Files.createTempFile("maxplus", ".xlsx");
        try {
            if (copy != null) {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    source.bytes().transferTo(out);
                }
            }
            workbook = WorkbookFile.open(name, copy == null ? path : copy);
        } catch (IOException | RuntimeException e) {
            deleteCopy();
            throw e;
        }
    }

    /** The sheet with this name or number, or the first. */
    Tab tab(@Nullable String chosen) {
        return chosen == null ? workbook.sheets().get(0) : workbook.sheet(chosen);
    }

    /** The sheets that are named for limits and have a column of them, apart from those that have been read. */
    List<Records> limits(Set<String> used) throws IOException {
        List<Records> found = new ArrayList<>();
        for (Tab tab : workbook.sheets()) {
            if (LIMIT_SHEETS.contains(Labels.key(tab.name())) && !used.contains(name + "#" + tab.name())) {
                Sheet sheet = read(tab);
                if (IntStream.range(0, Math.min(sheet.rowCount(), MOST_TITLE_ROWS))
                        .anyMatch(row -> headsLimits(sheet, row))) {
                    found.add(TableLayout.records(sheet, options));
                }
            }
        }
        return found;
    }

    /** A header that also has both products and machines is that of a long table of times. */
    private static boolean headsLimits(Sheet sheet, int row) {
        List<String> headings = Arrays.stream(sheet.row(row))
                .mapToObj(sheet.codes()::text)
                .filter(text -> !text.isEmpty())
                .toList();
        return headings.size() > 1
                && headings.stream().anyMatch(heading -> Headings.limit(heading) != null)
                && !(headings.stream().anyMatch(Headings::isProduct)
                        && headings.stream().anyMatch(Headings::isMachine));
    }

    Sheet read(Tab tab) throws IOException {
        Sheet sheet = new Sheet(name + "#" + tab.name(), Medium.WORKBOOK, options.absent);
        List<String> warnings = workbook.read(tab, sheet);
        return sheet.end(new SheetNotes("worksheet", List.of(), warnings, 0, UnaryOperator.identity()));
    }

    /**
     * A and B: a long table that holds both, or else the first two sheets. Sheets of limits come last, and
     * one of text alone is passed over if there are enough others.
     *
     * @param used the names of the sheets that have been read as limits
     */
    List<RawTable> lines(Set<String> used) throws IOException {
        List<Tab> unread = new ArrayList<>(workbook.sheets());
        unread.removeIf(tab ->
                used.contains(name + "#" + tab.name()) && workbook.sheets().size() > 1);
        unread.sort(Comparator.comparing(tab -> LIMIT_SHEETS.contains(Labels.key(tab.name()))));
        List<RawTable> lines = new ArrayList<>();
        List<Tab> skipped = new ArrayList<>();
        String nameOfFirst = "";
        for (Tab tab : unread) {
            Sheet sheet = lines.size() < 2 ? read(tab) : null;
            if (sheet == null || (unread.size() - skipped.size() > 2 && !hasValues(sheet))) {
                skipped.add(tab);
            } else if (lines.isEmpty()) {
                lines.addAll(TableLayout.lines(sheet, options));
                nameOfFirst = tab.name();
            } else {
                lines.get(0).withLineName(nameOfFirst);
                lines.add(TableLayout.table(sheet, TableLayout.Use.LINE_B, options, List.of())
                        .withLineName(tab.name()));
            }
        }
        if (lines.size() < 2) {
            throw new InputException(
                    name + " has only one table of times. Give a second file, or a second sheet for line B."
                            + (used.isEmpty()
                                    ? ""
                                    : " If a sheet that was read as limits holds times, name both: " + name + "#1 "
                                            + name + "#2."));
        }
        skipped.forEach(
                tab -> lines.get(1).warn(name + ": the sheet " + Messages.quote(tab.name()) + " was not read."));
        return lines;
    }

    private static boolean hasValues(Sheet sheet) {
        return IntStream.range(0, sheet.rowCount())
                .anyMatch(row -> Arrays.stream(sheet.row(row))
                        .mapToObj(sheet.codes()::kind)
                        .anyMatch(kind -> kind == CellKind.NUMBER || kind == CellKind.ERROR || kind.isTime()));
    }

    @Override
    public void close() throws IOException {
        workbook.close();
        deleteCopy();
    }

    private void deleteCopy() throws IOException {
        if (copy != null) {
            Files.deleteIfExists(copy);
        }
    }
}
