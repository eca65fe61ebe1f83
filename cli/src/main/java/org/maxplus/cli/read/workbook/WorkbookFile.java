package org.maxplus.cli.read.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.cells.CellSink;

/** An open workbook. What is wrong with its content is an {@link InputException} that names the file and the cause. */
public final class WorkbookFile implements Closeable {
    private static final int MOST_NAMED = 12;

    /** One of its tabs. A chart's tab has no cells. */
    public record Tab(String name, boolean hidden, boolean hasCells, String part) {}

    private final String name;
    private final Archive archive;
    private final Contents contents;

    private WorkbookFile(String name, Archive archive, Contents contents) {
        this.name = name;
        this.archive = archive;
        this.contents = contents;
    }

    /** Whether a file with this name and these first bytes is for {@link #open}, if only to be refused. */
    public static boolean recognises(String name, byte[] head) {
        // Text is read as text whatever its name, in UTF-16 too.
        boolean utf16 = head.length > 1 && (head[0] & 0xfe) == 0xfe && (head[1] & 0xfe) == 0xfe;
        boolean binary = !utf16 && IntStream.range(0, head.length).anyMatch(i -> head[i] >= 0 && head[i] < '\t');
        return Archive.hasSignature(head)
                || (binary && name.toLowerCase(Locale.ROOT).matches(".*\\.xls[xm]"));
    }

    /** Opens a regular file, which messages call by the name. */
    public static WorkbookFile open(String name, Path file) throws IOException {
        try {
            Archive archive = new Archive(name, file);
            try {
                return new WorkbookFile(name, archive, Contents.read(name, archive));
            } catch (IOException | RuntimeException e) {
                archive.close();
                throw e;
            }
        } catch (Damage e) {
            throw damaged(name, e);
        }
    }

    /** The sheets to read when none is named: those with cells that are not hidden, in order. There is at least one. */
    public List<Tab> sheets() {
        List<Tab> sheets = visible().filter(Tab::hasCells).toList();
        if (sheets.isEmpty()) {
            throw new InputException(name + " has no visible sheet with cells.");
        }
        return sheets;
    }

    /** The sheet with this name in any letter case, hidden or not; or else with this number among the visible tabs. */
    public Tab sheet(String nameOrNumber) {
        Optional<Tab> found = contents.sheets().stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(nameOrNumber.strip()))
                .min(Comparator.comparing(sheet -> !sheet.name().equals(nameOrNumber)));
        if (found.isEmpty() && nameOrNumber.matches("[1-9]\\d{0,8}")) {
            found = visible().skip(Integer.parseInt(nameOrNumber) - 1).findFirst();
        }
        Tab sheet = found.orElseThrow(() -> new InputException(
                name + " has no sheet " + Messages.quote(nameOrNumber) + ". Its sheets are " + sheetNames() + "."));
        if (!sheet.hasCells()) {
            throw new InputException(place(sheet) + " has no cells: it is a chart or a macro.");
        }
        return sheet;
    }

    /** Sends the cells of a sheet to the sink, and returns warnings. */
    public List<String> read(Tab sheet, CellSink sink) throws IOException {
        try {
            SheetSurvey survey = new SheetSurvey();
            archive.read(sheet.part(), survey::read);
            MergedCells merged = new MergedCells(survey, contents.values());
            archive.read(sheet.part(), xml -> {
                SheetRows rows = new SheetRows();
                while (xml.nextInside(0)) {
                    List<StoredCell> cells = SheetSurvey.isRow(xml) ? rows.read(xml) : List.of();
                    if (!cells.isEmpty()) {
                        send(rows.row(), merged.fill(rows.row(), cells), sink);
                    }
                }
            });
            return Stream.concat(survey.warnings().stream(), merged.warnings().stream())
                    .map(warning -> place(sheet) + ": " + warning)
                    .toList();
        } catch (Damage e) {
            throw damaged(place(sheet), e);
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    private void send(int row, List<StoredCell> cells, CellSink sink) {
        sink.startRow(row + 1);
        int column = 0;
        for (StoredCell cell : cells) {
            while (column++ < cell.column()) {
                sink.blank();
            }
            try {
                contents.values().send(cell, sink);
            } catch (Damage e) {
                throw new Damage("at " + SheetNotation.address(row, cell.column()) + " " + e.getMessage());
            }
        }
    }

    private Stream<Tab> visible() {
        return contents.sheets().stream().filter(sheet -> !sheet.hidden());
    }

    private String sheetNames() {
        List<Tab> all = contents.sheets();
        return all.stream()
                        .limit(MOST_NAMED)
                        .map(sheet -> Messages.quote(sheet.name()) + (sheet.hidden() ? " (hidden)" : ""))
                        .collect(Collectors.joining(", "))
                + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
    }

    private String place(Tab sheet) {
        return name + ", sheet " + Messages.quote(sheet.name());
    }

    private static InputException damaged(String place, Damage damage) {
        return new InputException(place + " is damaged: " + damage.getMessage() + ". Save the workbook again.");
    }
}
