package org.maxplus.cli.read.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.cells.Lexer;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;

/** Reads a matrix as programs write it: [[1, 2], [3, 4]], A = [1 2; 3 4], {{1, 2}, {3, 4}}, or a bracket a line. */
final class BracketedText {
    private static final String OPENING = "[{(";
    private static final String CLOSING = "]})";

    /** Compiled only for a file that has a bracket. */
    private static final class Patterns {
        static final Pattern ASSIGNMENT = Pattern.compile("\\s*(?:[\\w.]+\\s*(?::?=|<-)\\s*)?(?:[\\w.]+(?=\\())?");
        static final Pattern TOKEN = Pattern.compile("dtype=[\\w.]+|[\\[\\]{}(),;]|[^\\s\\[\\]{}(),;]+");
    }

    private final Sheet sheet;
    private int line;
    private int depth;
    private int deepest;
    private boolean inRow;
    private boolean afterComma;
    private boolean closed;
    /** Whether commas, and whether blanks alone, have separated two numbers. */
    private boolean commas;

    private boolean blanks;

    BracketedText(String name, List<String> absent) {
        sheet = new Sheet(name, Medium.COMMAS, absent);
    }

    /** Whether the first line opens a bracket and has only numbers in it. R's "[,1]" and "[1,] 5" are labels. */
    static boolean recognises(List<String> sample, List<String> absent) {
        String first = sample.stream()
                .limit(2)
                .filter(line -> !line.strip().endsWith("="))
                .findFirst()
                .orElse("");
        if (first.chars().noneMatch(c -> OPENING.indexOf(c) >= 0)) {
            return false;
        }
        String text = withoutAssignment(first);
        if (!text.matches("\\(*[\\[{].*|\\([^)]*[ ,].*")
                || text.startsWith("[,")
                || text.matches(".*[\\]})][\\s,;]*[^\\s,;\\[\\]{}()d].*")) {
            return false;
        }
        Lexer lexer = new Lexer(false, absent);
        String[] cells = text.replaceAll("dtype=[\\w.]+", "").split("[\\s\\[\\]{}(),;]+");
        int whole = first.length() < DelimiterFit.LINE_CHARS ? cells.length : Math.max(0, cells.length - 1);
        return Arrays.stream(cells, 0, whole)
                .allMatch(cell -> !lexer.read(spelled(cell)).kind().isText());
    }

    Sheet read(BufferedReader text, SheetNotes encoding) throws IOException {
        for (String next = text.readLine(); next != null; next = text.readLine()) {
            line++;
            if (next.stripLeading().matches("([#%](?!inf)|//|```).*")
                    || (deepest == 0 && next.strip().endsWith("="))) {
                continue;
            }
            Matcher tokens = Patterns.TOKEN.matcher(deepest == 0 ? withoutAssignment(next) : next);
            while (tokens.find()) {
                add(tokens.group());
            }
            // In one pair of brackets a line is a row. In nested ones a row may be wrapped.
            inRow &= deepest > 1;
        }
        if (depth > 0) {
            throw refusal("a bracket is not closed.");
        }
        return sheet.end(new SheetNotes("in brackets", encoding.details(), encoding.warnings(), 0, encoding.label()));
    }

    private void add(String token) {
        char first = token.charAt(0);
        if (OPENING.indexOf(first) >= 0) {
            if (closed || inRow) {
                throw refusal(closed ? "a second matrix begins." : "a bracket opens inside a row.");
            }
            deepest = Math.max(deepest, ++depth);
        } else if (CLOSING.indexOf(first) >= 0) {
            if (depth-- == 0) {
                throw refusal("a bracket closes that was not opened.");
            }
            closed |= deepest > 1 && depth == 0;
            inRow = false;
        } else if (first == ';') {
            inRow = false;
        } else if (first == ',') {
            if (afterComma) {
                throw refusal("two commas have no number between them.");
            }
        } else if (!token.startsWith("dtype=")) {
            addCell(token);
        }
        afterComma = first == ',';
    }

    private void addCell(String token) {
        if (depth < deepest || closed) {
            throw refusal(Messages.quote(token) + " stands outside the brackets of a row.");
        }
        commas |= inRow && afterComma;
        blanks |= inRow && !afterComma;
        if (commas && blanks) {
            throw refusal("both commas and spaces stand between the numbers. In brackets, decimals need a point.");
        }
        if (!inRow) {
            sheet.startRow(line);
            inRow = true;
        }
        sheet.text(spelled(token));
    }

    /** JSON and Python have their own words for a missing value. */
    private static String spelled(String token) {
        return switch (token) {
            case "null", "None" -> "NA";
            case "-np.inf", "-math.inf" -> "-inf";
            default -> token;
        };
    }

    private static String withoutAssignment(String line) {
        return Patterns.ASSIGNMENT.matcher(line).replaceFirst("");
    }

    private InputException refusal(String cause) {
        return new InputException(sheet.name() + ", line " + line + ": " + cause);
    }
}
