package org.maxplus.cli.internal.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.maxplus.cli.internal.read.Numerals.Shape;
import org.maxplus.tables.internal.input.CellParser;

/**
 * How the lines of a file split into cells.
 *
 * @param delimiter a space stands for any run of spaces and tabs
 * @param paddedQuotes whether spaces stand between quotes and delimiters, which needs the slower parser
 */
record Dialect(char delimiter, boolean paddedQuotes) {
    /** In the order that breaks ties: a comma or a space may also be part of a cell, a tab or a semicolon hardly. */
    private static final String CANDIDATES = "\t;, ";

    private static final int SAMPLE_LINES = 40;
    private static final int SAMPLE_CHARS = 100_000;
    private static final int FEWEST_LINES = 4;
    private static final int LINE_CHARS = 300;

    static boolean canDelimit(char c) {
        return !Character.isLetterOrDigit(c) && "+-.\"\r\n".indexOf(c) < 0;
    }

    /** Whether this is the line by which Excel is told the delimiter. */
    static boolean isSepLine(String line) {
        return line.regionMatches(true, 0, "sep=", 0, 4);
    }

    /** Takes the delimiter that makes the most lines rows of numbers of one length. */
    static Dialect detect(Reader text, ReadOptions options) throws IOException {
        List<String> lines = sample(text);
        char delimiter;
        if (options.delimiter() != null) {
            delimiter = options.delimiter();
        } else if (!lines.isEmpty()
                && isSepLine(lines.get(0))
                && lines.get(0).length() > 4
                && canDelimit(lines.get(0).charAt(4))) {
            delimiter = lines.get(0).charAt(4);
        } else {
            delimiter = best(lines, Character.valueOf(',').equals(options.decimalMark()));
        }
        boolean padded = false;
        for (String line : lines) {
            padded |= line.contains(" \"") || line.contains("\" ");
        }
        return new Dialect(delimiter, padded && delimiter > ' ');
    }

    boolean spaces() {
        return delimiter == ' ';
    }

    Numerals numerals() {
        return new Numerals(delimiter == ';');
    }

    String describe() {
        return switch (delimiter) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            default -> "\"" + delimiter + "\"";
        };
    }

    private static List<String> sample(Reader text) throws IOException {
        BufferedReader reader = new BufferedReader(text);
        List<String> lines = new ArrayList<>();
        long chars = 0;
        while (lines.size() < SAMPLE_LINES && (chars < SAMPLE_CHARS || lines.size() < FEWEST_LINES)) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            if (!line.isBlank() && !line.startsWith("# ") && !line.startsWith("% ")) {
                chars += line.length();
                lines.add(line.substring(0, Math.min(line.length(), LINE_CHARS)));
            }
        }
        return lines;
    }

    private static char best(List<String> lines, boolean decimalComma) {
        char best = ',';
        long bestScore = -1;
        // Unless the user has said otherwise, "1,5" on a line is two cells, so that a short row is noticed.
        for (char candidate : (decimalComma ? ";\t ," : CANDIDATES).toCharArray()) {
            long score = score(lines, candidate, decimalComma);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** The most rows of numbers that have one length; then, the lines of that length, a header among them. */
    private static long score(List<String> lines, char delimiter, boolean decimalComma) {
        Numerals numerals = new Numerals(delimiter == ';' || delimiter == '\t');
        int[] rows = new int[LINE_CHARS + 2];
        int[] all = new int[LINE_CHARS + 2];
        for (String line : lines) {
            List<String> cells = split(line, delimiter);
            int width = cells.size();
            if (line.length() == LINE_CHARS && width > 1) {
                cells.remove(width - 1);
                width = LINE_CHARS + 1;
            }
            // One column has no delimiter to show, so only one candidate speaks for it.
            if (width > 1 || delimiter == (decimalComma ? ';' : ',')) {
                all[width]++;
                rows[width] += isRowOfNumbers(cells, numerals) ? 1 : 0;
            }
        }
        long best = 0;
        for (int width = 1; width < rows.length; width++) {
            if (width > 1 || rows[width] > 0) {
                best = Math.max(best, (long) rows[width] * (SAMPLE_LINES + 1) + all[width]);
            }
        }
        return best;
    }

    private static boolean isRowOfNumbers(List<String> cells, Numerals numerals) {
        boolean values = false;
        boolean used = false;
        for (String cell : cells) {
            Shape shape = numerals.shape(cell);
            if (shape == Shape.TEXT && (used || isNumbersAndSpaces(cell))) {
                return false;
            }
            values |= shape.isValue();
            used |= shape != Shape.BLANK;
        }
        return values;
    }

    /** Such a first cell is more likely a badly split row than a label. */
    private static boolean isNumbersAndSpaces(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isLetter(cell.charAt(i))) {
                return false;
            }
        }
        return cell.indexOf(' ') >= 0 || cell.indexOf('\t') >= 0 || cell.indexOf(';') >= 0;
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
