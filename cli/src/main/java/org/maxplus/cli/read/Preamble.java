package org.maxplus.cli.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.text.CellWords;
import org.maxplus.cli.read.text.Numerals.Shape;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;

/** Finds where the titles above a table end, and whether a header of text follows them. */
final class Preamble {
    private static final int MOST_TITLES = 30;
    private static final int LONG_WORD = 8;

    private final String name;
    private final List<SurveyedLine> lines;
    private final Dialect dialect;
    private final @Nullable Boolean wanted;
    private final int firstRow;
    private final int width;
    private int titles;
    private boolean hasHeader;

    Preamble(String name, List<SurveyedLine> lines, Dialect dialect, @Nullable Boolean headerWanted) {
        this.name = name;
        this.lines = lines;
        this.dialect = dialect;
        this.wanted = headerWanted;
        int index = 0;
        while (index < lines.size() && (lines.get(index).values == 0 || isTitleWithNumbers(index))) {
            index++;
        }
        if (index == lines.size()) {
            SurveyedLine last = lines.get(index - 1);
            throw new InputException(name + " has no rows of numbers up to line " + last.number + ", which starts with "
                    + Messages.quote(last.firstText) + ".");
        }
        firstRow = index;
        width = Survey.usualSize(lines.subList(firstRow, lines.size()));
        titles = firstRow;
        if (Boolean.FALSE.equals(wanted)) {
            while (titles > 0 && !lines.get(titles).afterBlank && lines.get(titles - 1).size == width) {
                titles--;
            }
        } else if (!findHeader() && firstRow > 0 && !lines.get(firstRow).afterBlank) {
            checkLastTitle(lines.get(firstRow - 1));
        }
    }

    /** How many lines come before the table. */
    int titles() {
        return titles;
    }

    /** Whether the line after the titles is a header of text. One of numbers is for {@link Layout} to find. */
    boolean hasHeader() {
        return hasHeader;
    }

    /** The usual number of cells in a row. */
    int width() {
        return width;
    }

    /** "Week,12" above a wider header, or "Line 2 in minutes" above numbers that spaces align. */
    private boolean isTitleWithNumbers(int index) {
        SurveyedLine line = lines.get(index);
        if (index + 1 == lines.size()) {
            return false;
        }
        if (line.firstShape != Shape.TEXT) {
            SurveyedLine next = lines.get(index + 1);
            return line.used() == 1 && next.values == 0 && next.texts > 1 && index + 2 < lines.size();
        }
        for (SurveyedLine later : lines.subList(index + 1, Math.min(lines.size(), index + MOST_TITLES))) {
            if (later.values == 0 && (later.used() > line.used() || (dialect.spaces() && line.texts > 1))) {
                return true;
            }
            if (later.values > 1) {
                break;
            }
        }
        SurveyedLine last = lines.get(lines.size() - 1);
        boolean apart = lines.get(index + 1).afterBlank;
        if (dialect.spaces()) {
            return line.size != last.size && (apart || last.texts == 0);
        }
        return line.size < last.size && apart && last.texts == 0;
    }

    /** Takes the fullest line of text that fits the table; of equals the first, unless a later one starts afresh. */
    private boolean findHeader() {
        int most = 0;
        for (int index = 0; index < firstRow; index++) {
            SurveyedLine line = lines.get(index);
            boolean winsTie = line.afterBlank || CellWords.isCorner(line.firstText);
            if (canBeHeader(line) && (line.texts > most || (line.texts == most && winsTie))) {
                most = line.texts;
                titles = index;
                hasHeader = true;
            }
        }
        return hasHeader;
    }

    private boolean canBeHeader(SurveyedLine line) {
        if (line.values > 0 || line.end > width || line.standIns == line.texts) {
            return false;
        }
        List<SurveyedLine> rows = lines.subList(firstRow, lines.size());
        boolean plainWords =
                dialect.spaces() && !line.allQuoted && !line.indented && !CellWords.isCorner(line.firstText);
        boolean setApart = rows.get(0).afterBlank && (rows.size() == 1 || !rows.get(1).afterBlank);
        if (plainWords && setApart && wanted == null) {
            return false;
        }
        int left = Layout.left(rows);
        int end = Math.min(Layout.end(rows), width);
        if (line.size == width - 1 && line.size >= end - 1 && line.first == 0 && line.end < end) {
            // R's write.table leaves the corner out, and so does a table that R or pandas prints.
            FirstColumn first = new FirstColumn(rows, 0);
            return (line.allQuoted && first.allQuoted())
                    || (line.indented && rows.size() > 1 && first.counts())
                    || (line.texts > 1 && (first.holdsNames() || (rows.size() > 1 && first.countsFrom(1))));
        }
        if (wanted == null && line.laterTypos > 0 && line.texts < end - left && line.first == left) {
            // A label, a typo and missing values.
            return false;
        }
        if (line.size < end || line.texts > 1) {
            return line.size >= end;
        }
        // A single word heads the only column of numbers, or is a title.
        boolean onlyColumn = line.first == end - 1 && end - left <= 2;
        return onlyColumn && (wanted != null || !line.startsWithTypo());
    }

    /**
     * A spreadsheet pads a title with empty cells. One short word might also be a typo beside missing values, but
     * hardly where no other row has any.
     */
    private boolean isPaddedTitle(SurveyedLine line) {
        boolean gaps = false;
        for (SurveyedLine row : lines.subList(firstRow, lines.size())) {
            if (row.texts > 0 && row.values > 0) {
                return false;
            }
            gaps |= row.values > 0 && row.used() < width;
        }
        boolean phrase = line.firstText.indexOf(' ') > 0 || line.firstText.length() >= LONG_WORD;
        return width > 1
                && line.texts == 1
                && !line.startsWithTypo()
                && (phrase || (!gaps && line.firstText.length() > 1));
    }

    /** Text right above the numbers is skipped only where it cannot be a row or a header that has gone wrong. */
    private void checkLastTitle(SurveyedLine line) {
        boolean sentence = line.spaceAfterDelimiter && !lines.get(firstRow).spaceAfterDelimiter;
        if (line.size == width && line.values == 0) {
            if (wanted == null && isPaddedTitle(line)) {
                return;
            }
            if (wanted == null) {
                throw new InputException(name + ", line " + line.number + ", column " + (line.first + 1) + ": "
                        + Messages.quote(line.firstText) + " is not a number. If the line is a title or a header,"
                        + " give --header; if it is a row with a label, give --no-header.");
            }
            titles = firstRow - 1;
            hasHeader = true;
        } else if (line.values == 0 && line.texts > 1 && !dialect.spaces() && !sentence) {
            throw new InputException(name + ", line " + line.number + " has " + Messages.count(line.size, "cell")
                    + ", but the rows below it have " + width + ". A header needs a cell for each column;"
                    + " a title needs \"# \" before it.");
        }
    }
}
