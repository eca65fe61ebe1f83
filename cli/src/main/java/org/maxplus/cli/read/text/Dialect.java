package org.maxplus.cli.read.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Slips;

/**
 * How the lines of a file split into cells.
 *
 * @param delimiter a space stands for any run of spaces and tabs
 * @param prepare what is done to a line before it is split: columns that blanks align get tabs between them
 */
record Dialect(char delimiter, Medium medium, boolean oneColumn, UnaryOperator<String> prepare) {
    /** In the order that breaks ties: a comma may also be part of a cell, a tab or a semicolon hardly. */
    private static final String CANDIDATES = "\t;|,";

    private static Dialect of(char delimiter, boolean oneColumn) {
        Medium medium =
                switch (delimiter) {
                    case ',' -> Medium.COMMAS;
                    case ';' -> Medium.SEMICOLONS;
                    case ' ' -> Medium.SPACES;
                    default -> Medium.TABS;
                };
        // Markdown's bold.
        return new Dialect(delimiter, medium, oneColumn, line -> delimiter == '|' ? line.replace("**", "") : line);
    }

    private static Dialect aligned(UnaryOperator<String> toTabs) {
        return new Dialect('\t', Medium.SPACES, false, toTabs);
    }

    /** Takes the delimiter that makes the most lines rows of one length. Spaces come last, as labels hold them too. */
    static Dialect detect(String name, List<String> sample, @Nullable Character chosen, ReadOptions options) {
        Character told = chosen != null ? chosen : sepLine(sample.isEmpty() ? "" : sample.get(0));
        List<String> lines = sample.stream()
                .filter(line -> !Asides.looksLikeRule(line) && sepLine(line) == null)
                .toList();
        if (told != null) {
            return of(
                    told,
                    lines.stream()
                            .noneMatch(line -> line.strip()
                                            .replace('\t', told == ' ' ? ' ' : '\t')
                                            .indexOf(told)
                                    >= 0));
        }
        // Unless the user has said otherwise, "1,5" on a line is two cells, so that a short row is noticed.
        boolean decimalComma = Character.valueOf(',').equals(options.decimalMark);
        char usual = decimalComma ? ';' : ',';
        List<DelimiterFit> fits = new ArrayList<>();
        for (char candidate : CANDIDATES.toCharArray()) {
            if (candidate == usual || lines.stream().anyMatch(line -> line.indexOf(candidate) >= 0)) {
                fits.add(new DelimiterFit(lines, candidate, candidate == usual, options.absent));
            }
        }
        DelimiterFit best = Collections.max(fits, DelimiterFit.order());
        if (lines.stream().anyMatch(line -> line.strip().indexOf(' ') >= 0)) {
            DelimiterFit spaces = new DelimiterFit(lines, ' ', false, options.absent);
            Dialect underlined = underlined(sample);
            if (underlined != null) {
                return underlined;
            }
            if (spacesWin(name, spaces, best, decimalComma)) {
                return hasWideGaps(lines, spaces, options) ? aligned(Dialect::gapsToTabs) : of(' ', false);
            }
        }
        return best.width == 0 ? of(usual, true) : of(best.delimiter, best.width == 1);
    }

    /** The delimiter that a line such as "sep=;" tells Excel, or null. */
    static @Nullable Character sepLine(String line) {
        return line.regionMatches(true, 0, "sep=", 0, 4) && line.length() > 4 && Splitter.canDelimit(line.charAt(4))
                ? line.charAt(4)
                : null;
    }

    String describe() {
        if (oneColumn) {
            return "one column";
        }
        return "separated by "
                + switch (medium == Medium.SPACES ? ' ' : delimiter) {
                    case ',' -> "commas";
                    case ';' -> "semicolons";
                    case '\t' -> "tabs";
                    case ' ' -> "spaces";
                    default -> "\"" + delimiter + "\"";
                };
    }

    private static boolean spacesWin(String name, DelimiterFit spaces, DelimiterFit other, boolean decimalComma) {
        if (spaces.rows() == 0 || spaces.rows() < other.rows()) {
            return false;
        }
        if (other.rows() == 0 || !other.covers(spaces)) {
            return true;
        }
        if (other.delimiter != ',' || other.width == 1 || other.hasHeader()) {
            return other.width == 1 && spaces.rows() > other.lines();
        }
        // What is left is "Order 1,10": a label and a number, or a word and a number with a decimal comma.
        if (spaces.hasCommasInText()) {
            return false;
        }
        boolean explainsMore = spaces.lines() > other.lines();
        if (decimalComma || (explainsMore && other.isDoubtful())) {
            return true;
        }
        if (explainsMore ? spaces.hasPlainRows() || spaces.width > 2 : spaces.hasPlainRows() && other.isDoubtful()) {
            throw new InputException(name + " can be split at its commas, or at its spaces with the commas as decimal"
                    + " marks. Give --delimiter , or --delimiter space to say which.");
        }
        return false;
    }

    /** Whether two spaces or more separate the cells, and single ones belong to the labels. */
    private static boolean hasWideGaps(List<String> lines, DelimiterFit spaces, ReadOptions options) {
        if (lines.stream().anyMatch(line -> line.contains("\""))) {
            return false;
        }
        DelimiterFit gaps =
                new DelimiterFit(lines.stream().map(Dialect::gapsToTabs).toList(), '\t', false, options.absent);
        boolean betterHeader =
                gaps.hasHeader() && !spaces.hasHeader() && lines.stream().noneMatch(line -> line.startsWith(" "));
        return gaps.rows() >= spaces.rows()
                && !gaps.hasOddRows()
                && (gaps.rows() > spaces.rows() || !spaces.hasPlainRows() || betterHeader);
    }

    private static String gapsToTabs(String line) {
        return line.strip().replaceAll("\\s*\\t\\s*| {2,}", "\t");
    }

    /** Columns of fixed width, where a rule of dashes shows them and plain spaces would not give them. */
    private static @Nullable Dialect underlined(List<String> sample) {
        for (int i = 1; i + 1 < sample.size(); i++) {
            String rule = sample.get(i);
            if (Asides.looksLikeRule(rule)
                    && rule.matches(" *[-=]+( +[-=]+)+ *")
                    && rule.length() < DelimiterFit.LINE_CHARS) {
                int[] starts = IntStream.range(1, rule.length())
                        .filter(k -> rule.charAt(k) != ' '
                                && rule.charAt(k - 1) == ' '
                                && !rule.substring(0, k).isBlank())
                        .toArray();
                List<String> table = sample.subList(i - 1, sample.size());
                boolean plain = table.stream().allMatch(line -> line.strip().split("\\s+").length == starts.length + 1);
                boolean fits = table.stream()
                        .map(line -> cut(line, starts))
                        .allMatch(line -> line.contains("\t")
                                && !line.contains("\"")
                                && Arrays.stream(line.split("\t"))
                                        .map(String::strip)
                                        .noneMatch(cell -> !cell.isEmpty() && Slips.isSeveralNumbers(cell)));
                return fits && !plain ? aligned(line -> cut(line, starts)) : null;
            }
        }
        return null;
    }

    /** The line as it is if a cell runs across the start of a column. */
    private static String cut(String line, int[] starts) {
        StringJoiner cells = new StringJoiner("\t");
        int from = 0;
        for (int start : starts) {
            int to = Math.min(start, line.length());
            if (line.isBlank() || (start < line.length() && line.charAt(start - 1) != ' ')) {
                return line;
            }
            cells.add(line.substring(from, to));
            from = to;
        }
        return cells.add(line.substring(from)).toString();
    }
}
