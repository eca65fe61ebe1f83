package org.maxplus.cli.read;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.text.Source;
import org.maxplus.cli.read.text.TextFile;
import org.maxplus.cli.read.text.TextOptions;
import org.maxplus.cli.read.workbook.WorkbookFile;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.layout.TableLayout;
import org.maxplus.tables.input.layout.TableLayout.Use;

/**
 * A file, a pipe or a sheet of a workbook, named as the user gave it. Each method throws an {@link InputException} if it
 * cannot be read, or can be read in more than one way. Files can be read side by side.
 */
public final class TableFile {
    private static final int SIGNATURE_BYTES = 512;

    private interface Reading<S, T> {
        T apply(S opened) throws IOException;
    }

    private final Path path;
    private final @Nullable String sheetName;
    private final TextOptions text;
    private final ReadOptions options;

    /** In "book.xlsx#Sheet" the rest names a sheet, unless a file has that whole name. */
    public TableFile(Path given, TextOptions text, ReadOptions options) {
        String name = given.toString();
        int hash = Files.exists(given) ? -1 : name.lastIndexOf('#');
        while (hash > 0 && !Files.exists(Path.of(name.substring(0, hash)))) {
            hash = name.lastIndexOf('#', hash - 1);
        }
        this.path = hash > 0 ? Path.of(name.substring(0, hash)) : given;
        this.sheetName = hash > 0 ? name.substring(hash + 1) : null;
        this.text = text;
        this.options = options;
    }

    public RawTable table(Use use) {
        RawTable table = read(sheet -> TableLayout.table(sheet, use, options, List.of()), Function.identity());
        if (use == Use.VECTOR && !table.isResult() && table.rowCount() > 1 && table.columnCount() > 1) {
            throw new InputException(table.name() + " must be one row or one column of numbers, but has "
                    + table.rowCount() + " rows and " + table.columnCount() + " columns (" + table.reading() + ")."
                    + (table.columnCount() == 2
                            ? " For labels that are numbers give --labels; for decimal commas, --decimal-mark , instead."
                            : ""));
        }
        return table;
    }

    /**
     * A and B if this holds both, as a workbook or a long table can; otherwise its one table.
     *
     * @param limits the names of the tables that have been read as limits
     */
    public List<RawTable> lines(Set<String> limits) {
        if (sheetName != null) {
            return read(sheet -> TableLayout.lines(sheet, options), List::of);
        }
        return open(
                book -> book.lines(limits), file -> file.read(sheet -> TableLayout.lines(sheet, options), List::of));
    }

    public Records records() {
        return read(sheet -> TableLayout.records(sheet, options), table -> {
            throw new InputException(table.name() + " is a Matrix Market file, but a table with headings is needed.");
        });
    }

    /**
     * The sheets of limits, if this is a whole workbook in a regular file.
     *
     * @param used the names of the tables that have been read as limits already
     */
    public List<Records> limitSheets(Set<String> used) {
        return sheetName != null || !Files.isRegularFile(path)
                ? List.of()
                : open(book -> book.limits(used), file -> List.of());
    }

    private <T> T read(Function<Sheet, T> ofSheet, Function<RawTable, T> ofTable) {
        return open(book -> ofSheet.apply(book.read(book.tab(sheetName))), file -> file.read(ofSheet, ofTable));
    }

    private <T> T open(Reading<Book, T> ofWorkbook, Reading<TextFile, T> ofText) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new InputException(name.isEmpty() ? "A file name is empty." : name + " is a folder, not a file.");
        }
        try (Source source = new Source(path)) {
            if (WorkbookFile.recognises(
                    name, Arrays.copyOf(source.head(), Math.min(source.head().length, SIGNATURE_BYTES)))) {
                try (Book book = new Book(path, source, options)) {
                    return ofWorkbook.apply(book);
                }
            }
            if (sheetName != null) {
                throw new InputException(
                        name + " is not a workbook, so it has no sheet " + Messages.quote(sheetName) + ".");
            }
            return ofText.apply(new TextFile(name, source, text, options));
        } catch (NoSuchFileException e) {
            throw new InputException(name + ": no such file.");
        } catch (AccessDeniedException e) {
            throw new InputException(name + " cannot be read: permission denied.");
        } catch (IOException e) {
            throw new InputException(name + " cannot be read: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            throw TableBuilder.outOfMemory(name);
        }
    }
}
