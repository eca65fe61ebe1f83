package org.maxplus.cli.read.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.maxplus.tables.input.cells.Lexer;

/** Tells the lines of a text table that are no rows: comments, and rules drawn with dashes. */
final class Asides {
    private static final String RULE_CHARS = "-=─═+|:,; \t┼┬┴├┤┌┐└┘";

    private final Dialect dialect;
    private final Lexer lexer = new Lexer(false, List.of());

    Asides(Dialect dialect) {
        this.dialect = dialect;
    }

    /** A line of dashes that are more than missing values. */
    static boolean looksLikeRule(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (RULE_CHARS.indexOf(line.charAt(i)) < 0) {
                return false;
            }
        }
        return line.matches(".*(---|===|──|══|:-|-:).*");
    }

    /** Below a row of numbers, dashes in each cell are a row that cannot be read, and no rule. */
    boolean isRule(String line, String above, int rowsAbove) {
        if (rowsAbove == 1 && line.startsWith("|") && line.matches("\\|( *-+ *\\|)+ *")) {
            // Markdown needs no more than one dash below its header.
            return true;
        }
        if (!looksLikeRule(line)) {
            return false;
        }
        boolean inCells = dialect.oneColumn() || line.chars().anyMatch(c -> c == ',' || c == ';' || c == '\t');
        return !inCells || !endsInValue(above);
    }

    /** A mark alone does not make a comment: "#1" may be a label, "#" a column's name and "####" a bad cell. */
    boolean isComment(String line, boolean rowsBegun) {
        String text = line.stripLeading();
        char mark = text.isEmpty() ? ' ' : text.charAt(0);
        if (mark == '`' || mark == '/') {
            return text.startsWith("```")
                    || text.startsWith("// ")
                    || text.strip().equals("//");
        }
        if ((mark != '#' && mark != '%') || (dialect.delimiter() == '\t' && line.charAt(0) == '\t')) {
            return false;
        }
        int marks = 1;
        while (marks < text.length() && text.charAt(marks) == mark) {
            marks++;
        }
        String rest = text.substring(marks).stripTrailing();
        String[] cells = cells(text);
        if (rest.isEmpty()) {
            return mark == '%' || !dialect.oneColumn() || (marks == 1 && !rowsBegun);
        }
        if (rest.charAt(0) == ' ' || (rest.charAt(0) == '\t' && dialect.delimiter() == ' ')) {
            if (mark == '#') {
                return marks < 3 || !Arrays.stream(cells(rest.strip())).allMatch(this::isValue);
            }
            // Writers of CSV quote a label that starts with "#", but not one such as "% scrap".
            return dialect.delimiter() == ' ' || cells.length == 1 || !endsInValue(text) || isValue(cells(rest)[0]);
        }
        return !isValue(cells[0]) && (cells.length == 1 || (dialect.delimiter() == ' ' && !endsInValue(text)));
    }

    /** Whether a comment could also be a row with a label. */
    boolean couldBeRow(String line) {
        return cells(line.strip()).length > 1 && endsInValue(line);
    }

    private boolean endsInValue(String line) {
        String[] cells = cells(line.strip());
        return cells.length > 0 && isValue(cells[cells.length - 1]);
    }

    private boolean isValue(String cell) {
        return lexer.read(cell).kind().isValue();
    }

    private String[] cells(String text) {
        return text.split(dialect.delimiter() == ' ' ? "\\s+" : Pattern.quote(String.valueOf(dialect.delimiter())));
    }
}
