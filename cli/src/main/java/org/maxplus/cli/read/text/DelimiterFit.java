package org.maxplus.cli.read.text;

import java.util.ArrayList;
import java.util.List;
import org.maxplus.cli.read.text.Numerals.Shape;
import org.maxplus.tables.input.CellParser;

/** How well one delimiter splits the first lines of a file into rows of numbers of one length. */
public final class DelimiterFit {
    /** Lines are cut to this length. All that were cut count as equally wide. */
    public static final int LINE_CHARS = 300;

    /** In the order that breaks ties: a comma or a space may also be part of a cell, a tab or a semicolon hardly. */
    private static final String CANDIDATES = "\t;,| ";

    private static final String CANDIDATES_WITH_DECIMAL_COMMA = ";\t| ,";

    // What a line is worth. No number of lines of one kind outweighs one line of the kind above it.
    private static final long ROW = 1L << 32;
    private static final long ROW_WITH_ODD_LABEL = 1L << 16;
    private static final long OTHER_LINE = 1;

    private final char delimiter;
    private final boolean takesOneColumn;
    private final Numerals numerals;
    private final long[] scoreByWidth = new long[LINE_CHARS + 2];
    private int headerWidth;
    private boolean rowsHaveSpaces;
    private boolean rowsHaveTabs;

    private DelimiterFit(char delimiter, boolean takesOneColumn) {
        this.delimiter = delimiter;
        this.takesOneColumn = takesOneColumn;
        this.numerals = new Numerals(delimiter == ';' || delimiter == '\t');
    }

    /** Unless the user has said otherwise, "1,5" on a line is two cells, so that a short row is noticed. */
    public static char best(List<String> lines, boolean decimalComma) {
        char usual = decimalComma ? ';' : ',';
        char best = usual;
        long bestScore = 0;
        for (char candidate : (decimalComma ? CANDIDATES_WITH_DECIMAL_COMMA : CANDIDATES).toCharArray()) {
            // One column has no delimiter to show, so only one candidate speaks for it.
            DelimiterFit fit = new DelimiterFit(candidate, candidate == usual);
            for (String line : lines) {
                fit.add(line);
            }
            if (fit.score() > bestScore) {
                best = candidate;
                bestScore = fit.score();
            }
        }
        return best;
    }

    private void add(String line) {
        List<String> cells = split(line, delimiter);
        int width = cells.size();
        if (line.length() == LINE_CHARS && width > 1) {
            cells.remove(width - 1);
            width = LINE_CHARS + 1;
        }
        boolean tabs = line.indexOf('\t') >= 0;
        if (width < 2 && (!takesOneColumn || tabs)) {
            return;
        }
        if (!isRowOfNumbers(cells)) {
            scoreByWidth[width] += OTHER_LINE;
            if (width > 1 && isHeader(line, cells)) {
                headerWidth = width;
            }
            return;
        }
        rowsHaveSpaces |= line.indexOf(' ') >= 0;
        rowsHaveTabs |= tabs;
        scoreByWidth[width] += width != headerWidth && hasOddLabel(cells) ? ROW_WITH_ODD_LABEL : ROW;
    }

    private long score() {
        long best = 0;
        for (int width = 1; width < scoreByWidth.length; width++) {
            if (width > 1 || scoreByWidth[width] >= ROW_WITH_ODD_LABEL) {
                best = Math.max(best, scoreByWidth[width]);
            }
        }
        if (delimiter == ' ' && !rowsHaveSpaces) {
            // Merging tabs would hide the empty cells between them.
            return 0;
        }
        // The words of a title must not win rows that tabs explain as well.
        return delimiter == ' ' && rowsHaveTabs ? best - best % ROW_WITH_ODD_LABEL : best;
    }

    /** Names with nothing but the delimiter between them, unlike the words of a sentence. */
    private boolean isHeader(String line, List<String> cells) {
        for (String cell : cells) {
            if (!cell.isEmpty() && !Character.isLetter(cell.charAt(0))) {
                return false;
            }
        }
        return delimiter != ' ' && !line.contains(", ");
    }

    private boolean isRowOfNumbers(List<String> cells) {
        boolean values = false;
        boolean used = false;
        for (String cell : cells) {
            Shape shape = numerals.shape(cell);
            if (shape == Shape.TEXT && used) {
                return false;
            }
            values |= shape.isValue();
            used |= shape != Shape.BLANK;
        }
        return values;
    }

    /** Whether the first cell may well be several cells that were split at the wrong character. */
    private boolean hasOddLabel(List<String> cells) {
        String cell = cells.get(0);
        if (numerals.shape(cell) != Shape.TEXT) {
            return false;
        }
        List<String> pieces = split(cell.replace(';', ' '), ' ');
        int values = 0;
        for (String piece : pieces) {
            Shape shape = numerals.shape(piece);
            values += shape.isValue() || (shape == Shape.TEXT && pieces.size() > 1 && CellWords.isTypo(piece)) ? 1 : 0;
            if (shape == Shape.SYMBOL || (shape.isValue() && CellParser.isMinus(piece.charAt(0)))) {
                return true;
            }
        }
        boolean delimiters = cell.indexOf('\t') >= 0 || cell.indexOf(';') != cell.lastIndexOf(';');
        return delimiters || values > 1 || (values > 0 && (cell.contains("  ") || pieces.size() == 1));
    }

    /** A rough split that never fails, as most candidates are wrong and the line may be cut short. */
    private static List<String> split(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : delimiter;
            if (c == '"' && (quoted || cell.length() == 0)) {
                quoted = !quoted;
            } else if (i == line.length() || (!quoted && (c == delimiter || (delimiter == ' ' && c == '\t')))) {
                if (delimiter != ' ' || cell.length() > 0) {
                    cells.add(cell.toString().strip());
                }
                cell.setLength(0);
            } else if (cell.length() > 0 || !CellParser.isBlank(c)) {
                cell.append(c);
            }
        }
        return cells;
    }
}
