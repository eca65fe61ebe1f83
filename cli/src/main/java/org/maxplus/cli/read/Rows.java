package org.maxplus.cli.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.text.Numerals;
import org.maxplus.cli.read.text.TextRow;
import org.maxplus.tables.input.InputException;

/** One pass over the rows of a file, comments left out. */
final class Rows {
    private final String name;
    private final Dialect dialect;
    private final TextRow row;
    private final Iterator<TextRow> records;
    private long lastCommentWithNumbers;

    Rows(String name, Reader text, Dialect dialect) {
        this.name = name;
        this.dialect = dialect;
        this.row = new TextRow(dialect.spaces());
        this.records = CsvReader.builder()
                .fieldSeparator(dialect.delimiter())
                .trimWhitespacesAroundQuotes(dialect.paddedQuotes())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(row, dialect.spaces() ? new TabsAsSpaces(text) : text)
                .iterator();
    }

    /** The row that {@link #advance} fills. */
    TextRow row() {
        return row;
    }

    /** The line of the last comment so far that could also be a row with a label, or 0. */
    long lastCommentWithNumbers() {
        return lastCommentWithNumbers;
    }

    boolean advance() throws IOException {
        try {
            while (records.hasNext()) {
                records.next();
                if (!isComment()) {
                    return true;
                }
                if (row.end() > 1 && !endsInText()) {
                    lastCommentWithNumbers = row.line();
                }
            }
            return false;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            if (isOverlong(e)) {
                throw new InputException(name + ", line " + row.line() + ": a cell is longer than 16 million"
                        + " characters, or a quote is not closed.");
            }
            throw badQuotes();
        }
    }

    /** The parser has one type of exception for all faults, so only its words tell them apart. */
    private static boolean isOverlong(@Nullable Throwable fault) {
        return fault != null
                && (String.valueOf(fault.getMessage()).contains("buffer size") || isOverlong(fault.getCause()));
    }

    private InputException badQuotes() {
        return new InputException(name + ", line " + row.line() + ": a quote is not closed, or text follows a closing"
                + " quote. Cells were taken to be separated by " + dialect.describe() + " (--delimiter).");
    }

    /** A mark alone does not make a comment: "#1" may be a label, "#" a column's name and "#N/A" a bad cell. */
    private boolean isComment() {
        if (row.size() == 0 || row.integer(0) != TextRow.NO_INTEGER || row.isBlank(0) || row.isQuoted(0)) {
            return false;
        }
        String first = row.text(0);
        if (first.startsWith("```")
                || first.startsWith("// ")
                || (dialect.spaces() && first.equals("//"))
                || (row.line() == 1 && Dialect.isSepLine(first))) {
            return true;
        }
        if (first.charAt(0) != '#' && first.charAt(0) != '%') {
            return false;
        }
        int marks = 1;
        while (marks < first.length() && first.charAt(marks) == first.charAt(0)) {
            marks++;
        }
        boolean comment;
        if (marks == first.length()) {
            comment = dialect.spaces() || row.end() == 1;
        } else if (first.startsWith("% ") && !dialect.spaces() && row.end() > 1 && !endsInText()) {
            // Writers of CSV quote a label that starts with "#", but not one such as "% scrap".
            comment = dialect.numerals().shape(first.substring(2).strip()) != Numerals.Shape.TEXT;
        } else {
            comment = first.charAt(marks) == ' '
                    || (!isSpreadsheetError(first) && (row.size() == 1 || (dialect.spaces() && endsInText())));
        }
        if (comment && row.text(row.size() - 1).indexOf('\n') >= 0) {
            throw badQuotes();
        }
        return comment;
    }

    private boolean endsInText() {
        return row.shape(row.end() - 1, dialect.numerals()) == Numerals.Shape.TEXT;
    }

    private static boolean isSpreadsheetError(String cell) {
        return cell.indexOf(' ') < 0 && (cell.startsWith("#N") || cell.endsWith("!") || cell.endsWith("?"));
    }

    private static final class TabsAsSpaces extends FilterReader {
        TabsAsSpaces(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                if (buffer[i] == '\t') {
                    buffer[i] = ' ';
                }
            }
            return count;
        }
    }
}
