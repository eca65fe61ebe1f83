package org.maxplus.cli.read.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.maxplus.cli.write.FormulaGuard;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;

/** Reads lines of cells with a delimiter between them. */
final class DelimitedText implements Splitter.Receiver {
    private static final int LONGEST_QUOTE = 1 << 24;

    private final Sheet sheet;
    private final Dialect dialect;
    private final BufferedReader text;
    private int line;

    private int quotedInRow;

    DelimitedText(String name, BufferedReader text, Dialect dialect, List<String> absent) {
        this.sheet = new Sheet(name, dialect.medium(), absent);
        this.dialect = dialect;
        this.text = text;
    }

    /** @param encoding what to say of the file's encoding */
    Sheet read(SheetNotes encoding) throws IOException {
        Splitter splitter = new Splitter(dialect.delimiter(), this);
        Asides asides = new Asides(dialect);
        String above = "";
        int filledRows = 0;
        int comments = 0;
        int doubtfulComment = 0;
        long cells = 0;
        for (String next = text.readLine(); next != null; next = text.readLine()) {
            line++;
            if (line == 1 && Dialect.sepLine(next) != null) {
                continue;
            }
            if (asides.isComment(next, filledRows > 0)) {
                comments++;
                doubtfulComment = asides.couldBeRow(next) ? line : doubtfulComment;
            } else if (!asides.isRule(next, above, filledRows)) {
                above = next;
                filledRows += next.isBlank() ? 0 : 1;
                addRow(next, splitter);
                cells += sheet.cellsInRow();
                TableBuilder.requireRoom(sheet.name(), cells);
            } else if (!above.isBlank()) {
                sheet.mark(Sheet.Trait.UNDERLINED);
            }
        }
        List<String> details = new ArrayList<>(encoding.details());
        if (comments > 0) {
            details.add(0, Messages.count(comments, "comment line") + " skipped");
        }
        return sheet.end(new SheetNotes(
                dialect.describe(), details, encoding.warnings(), doubtfulComment, FormulaGuard::remove));
    }

    @Override
    public void cell(char[] chars, int from, int to, boolean quoted) {
        if (quoted && quotedInRow++ == 0 && sheet.cellsInRow() == 0) {
            sheet.mark(Sheet.Trait.FIRST_QUOTED);
        }

        sheet.text(chars, from, to);
    }

    @Override
    public int takeAhead(char[] chars, int from, int to) {
        return sheet.numbers(chars, from, to, dialect.delimiter());
    }

    private void addRow(String first, Splitter splitter) throws IOException {
        int start = line;
        sheet.startRow(start);

        quotedInRow = 0;
        if (!splitter.split(dialect.prepare().apply(wholeRecord(first)))) {
            throw new InputException(sheet.name() + ", line " + start + ": a quote is not closed, or text follows a"
                    + " closing quote (" + dialect.describe() + "; see --delimiter).");
        }
        if (quotedInRow > 0 && quotedInRow == sheet.cellsInRow()) {
            sheet.mark(Sheet.Trait.ALL_QUOTED);
        }
        if (dialect.medium() == Medium.SPACES && (first.startsWith(" ") || first.startsWith("\t"))) {
            sheet.mark(Sheet.Trait.INDENTED);
        }
        int delimiter = first.indexOf(dialect.delimiter());
        if (delimiter >= 0 && first.startsWith(" ", delimiter + 1)) {
            sheet.mark(Sheet.Trait.SPACED);
        }
    }

    /** The line with those that a quoted cell carries it on to. */
    private String wholeRecord(String first) throws IOException {
        if (!Splitter.endsInQuote(first, dialect.delimiter(), false)) {
            return first;
        }
        int start = line;
        StringBuilder record = new StringBuilder(first);
        for (String next = text.readLine(); next != null && record.length() < LONGEST_QUOTE; next = text.readLine()) {
            line++;
            record.append('\n').append(next);
            if (!Splitter.endsInQuote(next, dialect.delimiter(), true)) {
                return record.toString();
            }
        }
        throw new InputException(sheet.name() + ", line " + start + ": a quote is opened and never closed.");
    }
}
