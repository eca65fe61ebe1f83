package org.maxplus.cli.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.text.CellWords;
import org.maxplus.cli.read.text.Numerals.Shape;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;

/** Where in a file the header, the labels and the numbers are. */
final class Layout {
    /** The lines of the table, the header apart. */
    final List<SurveyedLine> body;

    final @Nullable SurveyedLine header;
    /** Whether the header has no cell above the labels. */
    final boolean cornerless;

    final boolean labelled;
    /** Whether only the lack of numbers makes the first column labels, so that a number there undoes it. */
    final boolean labelsAreNames;
    /** The usual number of cells in a line. The table takes those from {@link #left} up to {@link #end}. */
    final int width;

    final int left;
    final int end;
    final int titles;
    /** The line of the file on which the notes below the table start, if it has any. */
    final long notesFrom;

    final List<String> warnings = new ArrayList<>();

    private final String name;
    private final boolean vector;

    Layout(String name, Survey survey, Dialect dialect, ReadOptions options, boolean vector) {
        this.name = name;
        this.vector = vector;
        if (survey.lines().isEmpty()) {
            throw new InputException(name + " is empty: it has no rows of numbers.");
        }
        Preamble preamble = new Preamble(name, survey.lines(), dialect, options.header());
        titles = preamble.titles();
        warnOfTitles(survey.lines().subList(0, titles));
        List<SurveyedLine> lines = survey.lines().subList(titles, survey.lines().size());
        int notes = survey.complete() ? firstNote(lines, preamble.width()) : lines.size();
        notesFrom = notes < lines.size() ? lines.get(notes).number : Long.MAX_VALUE;
        if (notes < lines.size()) {
            warnings.add(name + ": the text from line " + notesFrom + " on, which starts with "
                    + Messages.quote(lines.get(notes).firstText) + ", was skipped as a note.");
            lines = lines.subList(0, notes);
        }
        left = left(lines);
        Boolean wanted = options.header();
        boolean hasHeader =
                wanted != null ? wanted : preamble.hasHeader() || startsWithIndex(lines, options.labels(), dialect);
        header = hasHeader ? lines.get(0) : null;
        body = lines.subList(hasHeader ? 1 : 0, lines.size());
        if (body.isEmpty()) {
            throw new InputException(name + " has a header but no rows of numbers.");
        }
        width = hasHeader ? Survey.usualSize(body) : preamble.width();
        end = Math.min(end(lines), width);
        cornerless = header != null && header.size == width - 1 && header.size < end;
        FirstColumn first = new FirstColumn(body, left);
        Boolean labels = options.labels();
        boolean index = labels == null && header != null && headsLabels(header, first, dialect);
        labelsAreNames = labels == null && !index && first.holdsNames();
        labelled = labels != null ? labels : index || labelsAreNames;
        if (labels == null) {
            warnOfFirstColumn(first, dialect);
        }
    }

    /** Notes are text below a blank line that cannot be a row: it is too short, or the rows have no labels. */
    private static int firstNote(List<SurveyedLine> lines, int width) {
        int first = lines.size();
        for (int i = lines.size() - 1; i > 0 && width > 1; i--) {
            SurveyedLine line = lines.get(i);
            SurveyedLine above = lines.get(i - 1);
            if (line.values > 0 || !Character.isLetter(line.firstText.charAt(0))) {
                break;
            }
            if (line.afterBlank && above.values > 0 && (line.size != width || above.texts == 0)) {
                first = i;
            }
        }
        return first;
    }

    private void warnOfFirstColumn(FirstColumn first, Dialect dialect) {
        if (!labelled && header != null && body.size() > 2 && end - left > 1 && first.counts()) {
            warnings.add(name + ": the first column counts the rows, but was read as data."
                    + " If it holds labels, give --labels.");
        } else if (labelsAreNames && first.holdsQuantities()) {
            warnings.add(name + ": the first column, with " + Messages.quote(body.get(0).firstText)
                    + ", was read as labels. If it holds data, write plain numbers.");
        } else if (labelled
                && !vector
                && header != null
                && !first.isEmpty()
                && !first.holdsText()
                && !first.allQuoted()) {
            boolean maybeTitle = dialect.spaces() && !header.indented && header.first == left;
            if (maybeTitle || (!cornerless && header.first == left && !first.counts())) {
                warnings.add(name + ": the numbers below " + Messages.quote(header.firstText)
                        + " were read as labels. Give --labels if they are, or --no-labels if they are data.");
            }
        }
    }

    static int left(List<SurveyedLine> lines) {
        int left = Integer.MAX_VALUE;
        for (SurveyedLine line : lines) {
            left = Math.min(left, line.first);
        }
        return left;
    }

    static int end(List<SurveyedLine> lines) {
        int end = 0;
        for (SurveyedLine line : lines) {
            end = Math.max(end, line.end);
        }
        return end;
    }

    /** The index of the first cell of numbers in a line. */
    int firstData() {
        return labelled ? left + 1 : left;
    }

    private void warnOfTitles(List<SurveyedLine> skipped) {
        for (SurveyedLine line : skipped) {
            if (line.values > 0) {
                warnings.add(name + ": line " + line.number + ", which starts with " + Messages.quote(line.firstText)
                        + ", was skipped as a title although it holds a number.");
            }
        }
    }

    /** Whether a first line that holds numbers is a header all the same. */
    private boolean startsWithIndex(List<SurveyedLine> lines, @Nullable Boolean labels, Dialect dialect) {
        SurveyedLine top = lines.get(0);
        List<SurveyedLine> rest = lines.subList(1, lines.size());
        if (rest.isEmpty()) {
            return false;
        }
        FirstColumn first = new FirstColumn(rest, left);
        boolean quotedNames = top.allQuoted && first.allQuoted() && !rest.get(0).allQuoted;
        if (top.first == left + 1 && top.end >= end(rest) && !Boolean.FALSE.equals(labels)) {
            // Two names at least, since one word beneath an empty cell may be a typo.
            boolean names = first.holdsNames() && (rest.size() > 1 || top.countsFrom(0));
            return names || quotedNames || isNumberedBothWays(top, first, rest.size(), labels != null);
        }
        boolean printedIndex = dialect.spaces() && top.indented && top.countsFrom(0) && first.countsFrom(0);
        if ((quotedNames || printedIndex) && top.size == rest.get(0).size - 1) {
            return true;
        }
        if (top.first == left && top.firstShape == Shape.TEXT && CellWords.isCorner(top.firstText)) {
            if (top.laterCountFrom != 0 && top.laterCountFrom != 1 && top.texts == 1) {
                throw new InputException(name + ", line " + top.number + " starts with " + Messages.quote(top.firstText)
                        + " like a header, but holds numbers like a row. Give --header or --no-header.");
            }
            return top.texts == 1;
        }
        if (top.used() > 3
                && top.firstShape == Shape.TEXT
                && (top.laterCountFrom == 0 || top.laterCountFrom == 1)
                && first.holdsNames()
                && !endsInDigit(top.firstText)
                && endsInDigit(rest.get(0).firstText)) {
            warnings.add(name + ": the first row counts the columns, but was read as data."
                    + " If it is a header, give --header.");
        }
        if (top.used() > 2 && top.countsFrom(0) && (rest.get(0).laterShapes & Shape.POINT.bit()) != 0) {
            warnings.add(name + ": the first row counts the columns from 0, as pandas does, but was read as data."
                    + " If it is a header, give --header.");
        }
        return false;
    }

    private static boolean endsInDigit(String text) {
        return Character.isDigit(text.charAt(text.length() - 1));
    }

    /** An empty corner is also how ε is written, so it takes a count along both edges to make an index. */
    private boolean isNumberedBothWays(SurveyedLine top, FirstColumn first, int rows, boolean labelsWanted) {
        boolean fromZero = top.countsFrom(0);
        if (!fromZero && !top.countsFrom(1)) {
            return false;
        }
        int columns = top.used();
        if (labelsWanted || (fromZero && first.isShuffledIndex() && (vector || rows + columns > 2))) {
            return true;
        }
        if (!fromZero && first.countsFrom(1) && rows > 1 && (columns > 1 || vector)) {
            warnings.add(name + ": the first row and column count from 1 and were read as labels."
                    + " If they are data, give --no-header.");
            return true;
        }
        if (fromZero && first.holdsKeys() && (columns > 1 || first.countsFrom(0))) {
            warnings.add(name + ": the first row and column were read as data, with ε in the corner."
                    + " If they are the index that pandas writes, give --header --labels.");
        }
        return false;
    }

    /** Whether the header shows the first column to be labels, though it may hold numbers. */
    private boolean headsLabels(SurveyedLine top, FirstColumn first, Dialect dialect) {
        if (cornerless || end - left < 2) {
            return cornerless;
        }
        if (top.first > left) {
            if (first.holdsNames() || first.allQuoted() || (first.holdsKeys() && top.used() == end - left - 1)) {
                return true;
            }
            throw new InputException(name + ", line " + top.number + ": the header starts with "
                    + Messages.quote(top.firstText) + " and gives the first column no name."
                    + " Give --labels if that column holds labels, or --no-labels if it holds data.");
        }
        boolean pairs = vector && end - left == 2;
        if (CellWords.isCorner(top.firstText)) {
            // Between spaces, a title such as "Machine times today" can pass for a header.
            return dialect.spaces() ? first.counts() : pairs || first.holdsKeys() || first.isEmpty();
        }
        return pairs && body.size() > 1 && first.counts();
    }
}
