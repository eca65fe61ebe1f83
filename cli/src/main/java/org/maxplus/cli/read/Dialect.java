package org.maxplus.cli.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.maxplus.cli.read.text.DelimiterFit;
import org.maxplus.cli.read.text.Numerals;

/**
 * How the lines of a file split into cells.
 *
 * @param delimiter a space stands for any run of spaces and tabs
 * @param paddedQuotes whether spaces stand between quotes and delimiters, which needs the slower parser
 */
record Dialect(char delimiter, boolean paddedQuotes) {
    private static final int SAMPLE_LINES = 40;
    private static final int SAMPLE_CHARS = 100_000;
    private static final int FEWEST_LINES = 4;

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
            delimiter = DelimiterFit.best(lines, Character.valueOf(',').equals(options.decimalMark()));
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
                lines.add(line.substring(0, Math.min(line.length(), DelimiterFit.LINE_CHARS)));
            }
        }
        return lines;
    }
}
