package org.maxplus.tables.input.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.Slips;
import org.maxplus.tables.input.clues.Headings;

/** Finds the rows of numbers in a sheet, between a size line or titles above and notes below. */
final class Block {
    private static final int MOST_TITLES = 30;
    /** The rows that decide how many cells a row usually has. */
    private static final int SAMPLE = 200;

    final Sheet sheet;
    final boolean spaces;
    /** The sheet's rows that are not empty, without the size line and the notes. They are called lines here. */
    private int[] lines;

    private final Account account;
    private int firstRow;
    private int notesFrom;

    Block(Sheet sheet, Account account, boolean vector) {
        this.sheet = sheet;
        this.account = account;
        spaces = sheet.medium() == Medium.SPACES;
        lines = filledRows(sheet, account);
        notesFrom = sheet.rowCount();
        dropSizeLine(vector);
        RowShape last = lastWithValues();
        while (shape(firstRow).values == 0 || isTitleWithNumbers(firstRow, last)) {
            firstRow++;
        }
        dropNotes();
    }

    static int[] filledRows(Sheet sheet, Account account) {
        int[] filled = IntStream.range(0, sheet.rowCount())
                .filter(index -> RowShape.end(sheet.row(index)) > 0)
                .toArray();
        if (filled.length == 0) {
            throw account.refusal(" is empty: it has no rows of numbers.");
        }
        return filled;
    }

    int lineCount() {
        return lines.length;
    }

    RowShape shape(int line) {
        return new RowShape(sheet, lines[line]);
    }

    /** The first line with numbers that is no title. It may yet be a header. */
    int firstRow() {
        return firstRow;
    }

    /** The cells of the lines from this one on. */
    List<long[]> cells(int from) {
        return Arrays.stream(lines, from, lines.length).mapToObj(sheet::row).toList();
    }

    int left(int from) {
        int left = Integer.MAX_VALUE;
        for (int line = from; line < lines.length && left > 0; line++) {
            left = Math.min(left, RowShape.first(sheet.row(lines[line])));
        }
        return from < lines.length ? left : 0;
    }

    int end(int from) {
        int end = 0;
        for (int line = from; line < lines.length; line++) {
            end = Math.max(end, RowShape.end(sheet.row(lines[line])));
        }
        return end;
    }

    /** The commonest size among the lines from this one on that hold values; of equals, the first to get there. */
    int width(int from) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = sheet.size(lines[lines.length - 1]);
        int most = 0;
        for (int line = from; line < Math.min(lines.length, from + SAMPLE); line++) {
            int count = counts.merge(sheet.size(lines[line]), hasValue(line) ? 1 : 0, Integer::sum);
            if (count > most) {
                usual = sheet.size(lines[line]);
                most = count;
            }
        }
        return usual;
    }

    boolean allStartQuoted(int from) {
        return Arrays.stream(lines, from, lines.length).allMatch(i -> sheet.has(i, Sheet.Trait.FIRST_QUOTED));
    }

    /** The table that starts at this line. Empty rows between its rows are among them. */
    CellGrid grid(int top, boolean hasHeader) {
        int body = hasHeader ? top + 1 : top;
        if (body == lines.length) {
            throw account.refusal(" has a header but no rows of numbers.");
        }
        reportTitles(top, body);
        int width = width(body);
        int left = left(top);
        int end = Math.min(end(top), width);
        boolean cornerless = hasHeader && sheet.size(lines[top]) == width - 1 && width - 1 < end;
        for (int line = top; line < lines.length; line++) {
            int shift = cornerless && line == top ? 1 : 0;
            if (sheet.size(lines[line]) + shift < end || RowShape.end(sheet.row(lines[line])) + shift > end) {
                throw ragged(shape(line), width, account);
            }
        }
        if (top > 0
                && !hasHeader
                && width == 2
                && sheet.medium() == Medium.COMMAS
                && cells(top).stream().flatMapToLong(Arrays::stream).allMatch(CellCodes::isInteger)) {
            account.warn("it was read as two columns under a title."
                    + " If it is one column with decimal commas, give --decimal-mark , to say so.");
        }
        int[] rows = rowsOfTable(hasHeader ? lines[top] + 1 : 0, body, width);
        if (left > 0 || end < width) {
            account.noteOmission(Messages.count(left + width - end, "empty edge column") + " skipped");
        }
        return new CellGrid(sheet, hasHeader ? lines[top] : -1, cornerless, rows, left, end);
    }

    static InputException ragged(RowShape row, int width, Account account) {
        String hint = Math.max(row.size, width) == 2 && row.medium() == Medium.COMMAS
                ? " If the file is one column with decimal commas, give --decimal-mark , to say so."
                : "";
        return account.refusal(", " + row.line() + " (starting with " + Messages.quote(row.firstText) + ") has "
                + Messages.count(row.size, "cell") + " where other rows have " + width + " (" + account.reading()
                + "; see --delimiter). Every row needs a cell for each column, with -inf for a machine that is not used."
                + hint);
    }

    /** A blank line is no row, unless the table has one column. There pandas writes "" for a missing value. */
    private int[] rowsOfTable(int earliest, int body, int width) {
        int[] quoted = IntStream.range(earliest, width == 1 ? notesFrom : earliest)
                .filter(i -> sheet.has(i, Sheet.Trait.FIRST_QUOTED) && RowShape.end(sheet.row(i)) == 0)
                .toArray();
        int from = Math.min(lines[body], quoted.length > 0 ? quoted[0] : notesFrom);
        int to = Math.max(lines[lines.length - 1], quoted.length > 0 ? quoted[quoted.length - 1] : 0) + 1;
        boolean atEdges = IntStream.concat(IntStream.range(0, from), IntStream.range(to, sheet.rowCount()))
                .anyMatch(i -> sheet.size(i) > 1 && RowShape.end(sheet.row(i)) == 0);
        if (atEdges) {
            account.noteOmission("empty rows skipped");
        }
        return IntStream.range(from, to)
                .filter(i -> width == 1 || sheet.size(i) > 1 || RowShape.end(sheet.row(i)) > 0)
                .toArray();
    }

    private boolean hasValue(int line) {
        for (long cell : sheet.row(lines[line])) {
            if (sheet.codes().kind(cell).isValue()) {
                return true;
            }
        }
        return false;
    }

    private RowShape lastWithValues() {
        for (int line = lines.length - 1; line >= 0; line--) {
            if (shape(line).values > 0) {
                return shape(line);
            }
        }
        RowShape last = shape(lines.length - 1);
        throw account.refusal(" has no rows of numbers up to " + last.line() + ", which starts with "
                + Messages.quote(last.firstText)
                + (last.used() > 1
                        ? " and ends with " + Messages.quote(sheet.codes().text(sheet.row(last.index)[last.end - 1]))
                        : "")
                + ".");
    }

    /** One or two whole numbers on the first line that give the size of what follows. */
    private void dropSizeLine(boolean vector) {
        RowShape top = shape(0);
        if (lines.length == 1
                || top.used() > 3
                || !top.joined().matches("\\d{1,9}(\\s*[x× \\t]\\s*\\d{1,9})?")
                || top.first != left(1)) {
            return;
        }
        String[] given = top.joined().split("\\D+");
        int rows = Integer.parseInt(given[0]);
        int columns = Integer.parseInt(given[given.length - 1]);
        long found = IntStream.range(1, lines.length).filter(this::hasValue).count();
        RowShape last = lastWithValues();
        int width = Math.min(width(1), end(1)) - left(1) - (last.startsWithText ? 1 : 0);
        boolean fits =
                (found == rows && width == columns) || (account.options.transpose && found == columns && width == rows);
        // "2,1" above single numbers may be a number with a decimal comma.
        boolean couldBeRow = hasValue(1)
                && top.startsWithText == last.startsWithText
                && (top.size == width(1) || (sheet.medium() == Medium.COMMAS && width(1) <= 2));
        if (fits && (account.options.sizeLine || !couldBeRow)) {
            account.noteOmission("size line skipped");
            lines = Arrays.copyOfRange(lines, 1, lines.length);
        } else if (fits && spaces && rows > 1) {
            account.warn(top.line() + " was read as a row. If it gives the table's size, give --size-line.");
        } else if (account.options.sizeLine && !vector) {
            throw account.refusal(", " + top.line() + ": " + Messages.quote(top.joined()) + " is not the size of the "
                    + found + " × " + width + " table below it, as --size-line says it is.");
        }
    }

    /** "Week,12" above a wider header, or "Line 2 in minutes" above rows that have no labels and another length. */
    private boolean isTitleWithNumbers(int line, RowShape last) {
        RowShape title = shape(line);
        if (title.index == last.index) {
            return false;
        }
        RowShape next = shape(line + 1);
        if (!title.startsWithText) {
            return title.used() == 1 && next.values == 0 && next.texts > 1;
        }
        for (int later = line + 1; later < line + MOST_TITLES && lines[later] < last.index; later++) {
            RowShape header = shape(later);
            boolean wider =
                    header.used() > title.used() || (spaces && title.texts > 1) || title.firstText.endsWith(":");
            if (wider && (header.values == 0 || (header.startsWithText && Headings.isProduct(header.firstText)))) {
                return title.values <= title.texts;
            }
            if (header.values > header.texts) {
                break;
            }
        }
        if (spaces) {
            return title.size != last.size
                    && (next.afterBlank ? title.values <= title.texts || last.texts == 0 : last.texts == 0);
        }
        return title.size < last.size && next.afterBlank && last.texts == 0;
    }

    /** Notes are lines of text after the last number and a blank line. One column has no room for them. */
    private void dropNotes() {
        int first = lines.length;
        for (int line = lines.length - 1; line > firstRow && width(firstRow) > 1; line--) {
            RowShape note = shape(line);
            if (note.values > 0 || note.startsWithTypo() || note.laterTypos > 0) {
                break;
            }
            first = note.afterBlank ? line : first;
        }
        if (first < lines.length) {
            RowShape note = shape(first);
            account.warn("the text from " + note.line() + " on, which starts with " + Messages.quote(note.firstText)
                    + ", was skipped as a note.");
            notesFrom = lines[first];
            lines = Arrays.copyOf(lines, first);
        }
    }

    /** A title may hold a number, but a row of numbers is never skipped as one. */
    private void reportTitles(int titles, int body) {
        for (int line = 0; line < titles; line++) {
            RowShape title = shape(line);
            long label = sheet.row(title.index)[title.first];
            boolean labelledRow = title.values > 0
                    && cells(body).stream().anyMatch(row -> row[RowShape.first(row)] == label && title.startsWithText);
            if (labelledRow || Slips.isSeveralNumbers(title.joined())) {
                throw account.refusal(", " + title.line() + " (starting with " + Messages.quote(title.firstText)
                        + ") is a row of numbers, but does not fit the table from "
                        + shape(titles).line()
                        + " on. Keep one table in a file, with a cell for each column in every row.");
            }
            if (title.values > 0) {
                account.warn(title.line() + ", which starts with " + Messages.quote(title.firstText)
                        + ", was skipped as a title although it holds a number.");
            }
        }
        if (titles > 0) {
            account.noteOmission(Messages.count(titles, "title line") + " skipped");
        }
    }
}
