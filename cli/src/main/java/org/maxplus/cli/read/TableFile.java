package org.maxplus.cli.read;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.maxplus.cli.read.text.Encoding;
import org.maxplus.cli.read.text.Source;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.TableBuilder;

/** Reads a table from a delimited file or a pipe. Calls share nothing, so files can be read side by side. */
public final class TableFile {
    private final String name;
    private final Source source;
    private final ReadOptions options;
    private final boolean vector;

    private TableFile(String name, Source source, ReadOptions options, boolean vector) {
        this.name = name;
        this.source = source;
        this.options = options;
        this.vector = vector;
    }

    /**
     * Reads a table, which is named by the path as given.
     *
     * @throws InputException if the file cannot be read, or can be read in more than one way
     */
    public static RawTable read(Path path, ReadOptions options) {
        return read(path, options, false);
    }

    /** Reads a table of one row or one column of numbers, and returns it as written. */
    public static RawTable readVector(Path path, ReadOptions options) {
        RawTable table = read(path, options, true);
        if (table.rowCount() > 1 && table.columnCount() > 1) {
            throw new InputException(path + " must be one row or one column of numbers, but has " + table.rowCount()
                    + " rows and " + table.columnCount() + " columns (" + table.reading() + ")."
                    + (table.columnCount() == 2
                            ? " For labels that are numbers give --labels; for decimal commas, --decimal-mark , instead."
                            : ""));
        }
        return table;
    }

    private static RawTable read(Path path, ReadOptions options, boolean vector) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new InputException(name.isEmpty() ? "A file name is empty." : name + " is a folder, not a file.");
        }
        try (Source source = new Source(path)) {
            Encoding.requireText(name, source.head());
            return new TableFile(name, source, options, vector).decode();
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

    private RawTable decode() throws IOException {
        Encoding encoding = Encoding.detect(source.head(), options.encoding());
        try {
            return parse(encoding);
        } catch (CharacterCodingException e) {
            boolean declared = options.encoding() != null || encoding.markLength() > 0;
            if (declared || !encoding.charset().equals(StandardCharsets.UTF_8)) {
                throw new InputException(
                        name + " is not valid " + encoding.charset().name()
                                + " text. Save it again as UTF-8, or name its encoding with --encoding.");
            }
            return parse(Encoding.codePage());
        }
    }

    /** Nearly always the first lines show the layout, and the file is read once. Else all of it is surveyed first. */
    private RawTable parse(Encoding encoding) throws IOException {
        Dialect dialect = Dialect.detect(source.open(encoding), options);
        Survey head = Survey.ofHead(rows(encoding, dialect), dialect.numerals());
        try {
            return new Loader(name, head, dialect, options, vector).load(rows(encoding, dialect), encoding);
        } catch (Loader.Misfit e) {
            if (head.complete()) {
                throw e;
            }
            Survey all = Survey.ofAll(rows(encoding, dialect), dialect.numerals());
            return new Loader(name, all, dialect, options, vector).load(rows(encoding, dialect), encoding);
        }
    }

    private Rows rows(Encoding encoding, Dialect dialect) throws IOException {
        return new Rows(name, source.open(encoding), dialect);
    }
}
