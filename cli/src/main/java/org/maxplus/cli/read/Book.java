package org.maxplus.cli.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.text.Source;
import org.maxplus.cli.read.workbook.WorkbookFile;
import org.maxplus.cli.read.workbook.WorkbookFile.Tab;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;
import org.maxplus.tables.input.layout.TableLayout;

/** Chooses the sheets of a workbook. */
final class Book implements Closeable {
    private static final Set<String> LIMIT_SHEETS =
            Set.of("products", "machines", "limits", "due", "due dates", "deadlines");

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

    /** The first sheet that has one of these names, in any letter case. */
    @Nullable
    Tab named(List<String> names) {
        return workbook.sheets().stream()
                .filter(tab ->
                        names.stream().anyMatch(wanted -> Labels.key(wanted).equals(Labels.key(tab.name()))))
                .findFirst()
                .orElse(null);
    }

    Sheet read(Tab tab) throws IOException {
        Sheet sheet = new Sheet(name + "#" + tab.name(), Medium.WORKBOOK, options.absent);
        List<String> warnings = workbook.read(tab, sheet);
        return sheet.end(new SheetNotes("worksheet", List.of(), warnings, 0, UnaryOperator.identity()));
    }

    /**
     * A and B: a long table that holds both, or else the first two sheets. Sheets of limits come last.
     *
     * @param used the names of the sheets that have been read as limits
     */
    List<RawTable> lines(Set<String> used) throws IOException {
        List<Tab> unread = new ArrayList<>(workbook.sheets());
        unread.removeIf(tab ->
                used.contains(name + "#" + tab.name()) && workbook.sheets().size() > 1);
        unread.sort(Comparator.comparing(tab -> LIMIT_SHEETS.contains(Labels.key(tab.name()))));
        List<RawTable> lines = unread.isEmpty() ? List.of() : TableLayout.lines(read(unread.remove(0)), options);
        if (lines.size() < 2) {
            if (unread.isEmpty()) {
                throw new InputException(
                        name + " has only one table of times. Give a second file, or a second sheet for line B.");
            }
            lines = List.of(
                    lines.get(0),
                    TableLayout.table(read(unread.remove(0)), TableLayout.Use.LINE_B, options, List.of()));
        }
        for (Tab tab : unread) {
            lines.get(1).warn(name + ": the sheet " + Messages.quote(tab.name()) + " was not read.");
        }
        return lines;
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
