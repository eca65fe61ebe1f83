package org.maxplus.cli.read.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.CellParser;
import org.maxplus.tables.input.cells.Lexer;

/** How well one delimiter splits the first lines of a file into a table: rows of one length that hold numbers. */
final class DelimiterFit {
    /** Lines are cut to this length. All that were cut count as equally wide. */
    static final int LINE_CHARS = 300;

    /**
     * One line under this delimiter.
     *
     * @param odd whether a cell of text is rather several cells, so that the line was split at the wrong character
     * @param doubtful whether its label ends as a row of numbers does
     */
    private record Split(
            int index,
            int width,
            String first,
            int texts,
            boolean values,
            boolean odd,
            boolean doubtful,
            boolean commaInText) {}

    final char delimiter;
    final int width;
    /** How many cells the line of text right above the rows has, or 0. */
    final int headerWidth;

    private final Lexer lexer;
    private final List<Split> splits = new ArrayList<>();
    private final List<Split> rows;

    /** One column has no delimiter to show, so only one candidate should speak for it. */
    DelimiterFit(List<String> lines, char delimiter, boolean takesOneColumn, List<String> absent) {
        this.delimiter = delimiter;
        lexer = new Lexer(delimiter == ';' || delimiter == '\t', absent);
        for (String line : lines) {
            splits.add(split(splits.size(), line));
        }
        int[] score = new int[LINE_CHARS + 2];
        int best = 0;
        for (Split split : splits) {
            if (split.width > 1
                    || (takesOneColumn && split.values && lines.get(split.index).indexOf('\t') < 0)) {
                score[split.width] += !split.values ? 1 : split.odd ? lines.size() : lines.size() * lines.size();
                best = score[split.width] > score[best] ? split.width : best;
            }
        }
        width = best;
        List<Split> all = splits.stream()
                .filter(split -> split.values && split.width == width)
                .toList();
        int top = all.isEmpty() ? 0 : all.get(0).index;
        boolean sentence = top > 0
                && lines.get(top - 1).contains(", ")
                && !lines.get(top).contains(", ")
                && delimiter == ','
                && !lines.get(top - 1).contains("\"");
        headerWidth = top == 0 || splits.get(top - 1).values || splits.get(top - 1).odd || sentence
                ? 0
                : splits.get(top - 1).width;
        // A header vouches for odd rows, but between spaces any title of the right length is one.
        rows = hasHeader() && delimiter != ' '
                ? all
                : all.stream().filter(split -> !split.odd).toList();
    }

    /** The better fit is the greater. */
    static Comparator<DelimiterFit> order() {
        return Comparator.comparingInt(DelimiterFit::rows)
                .thenComparing(DelimiterFit::hasHeader)
                .thenComparingLong(fit -> fit.splits.stream()
                        .filter(split -> split.width == fit.width)
                        .count());
    }

    int rows() {
        return rows.size();
    }

    boolean hasHeader() {
        return width > 0 && headerWidth == width;
    }

    /** The rows and the header. */
    int lines() {
        return rows() + (hasHeader() ? 1 : 0);
    }

    boolean isDoubtful() {
        return rows.stream().anyMatch(Split::doubtful);
    }

    boolean hasCommasInText() {
        return rows.stream().anyMatch(Split::commaInText);
    }

    boolean hasOddRows() {
        return splits.stream().anyMatch(split -> split.odd && split.width == width);
    }

    /** Whether each row has one cell of text at most, and none starts with the same text as another. */
    boolean hasPlainRows() {
        List<String> labels =
                rows.stream().filter(split -> split.texts > 0).map(Split::first).toList();
        return rows.stream().allMatch(split -> split.texts <= 1)
                && labels.stream().distinct().count() == labels.size();
    }

    /** Whether every row of the other fit has this one's width too, but for a title or a header above. */
    boolean covers(DelimiterFit other) {
        List<Split> rest = other.rows.stream()
                .filter(split -> splits.get(split.index).width != width)
                .toList();
        return rest.isEmpty()
                || (rest.get(rest.size() - 1).index < rows.get(0).index && (rest.size() == 1 || hasHeader()));
    }

    private Split split(int index, String line) {
        List<String> cells = new ArrayList<>();
        List<String> bare = new ArrayList<>();
        Splitter splitter = new Splitter(delimiter, (chars, from, to, quoted) -> {
            cells.add(new String(chars, from, to - from));
            bare.add(quoted ? "" : cells.get(cells.size() - 1));
        });
        if (!splitter.split(line) || cells.isEmpty()) {
            return new Split(index, 0, "", 0, false, false, false, false);
        }
        boolean cut = line.length() >= LINE_CHARS && cells.size() > 1;
        int texts = 0;
        boolean values = false;
        boolean odd = false;
        boolean doubtful = false;
        boolean commaInText = false;
        for (int i = 0; i < cells.size() - (cut ? 1 : 0); i++) {
            CellKind kind = lexer.read(cells.get(i)).kind();
            // Between spaces a dash is rather part of a name, and a date in the first place is a label.
            values |= kind == CellKind.DATE
                    ? i > 0
                    : kind.isValue() && (kind != CellKind.MISSING || delimiter != ' ' || texts < 2);
            if (kind == CellKind.TEXT) {
                texts++;
                commaInText |= bare.get(i).indexOf(',') >= 0;
                odd |= isOdd(bare.get(i))
                        || (i > 0 && delimiter == ',' && splitsDecimals(bare.get(i - 1), bare.get(i)));
                doubtful |= endsLikeRow(bare.get(i).split(" "));
            }
        }
        return new Split(
                index, cut ? LINE_CHARS + 1 : cells.size(), cells.get(0), texts, values, odd, doubtful, commaInText);
    }

    private boolean isOdd(String cell) {
        Predicate<String> isValue = this::isValue;
        if (cell.indexOf(' ') > 0 && Arrays.stream(cell.split(" ")).allMatch(isValue.or(String::isEmpty))) {
            return true;
        }
        String[] words = cell.split(" +");
        if (words.length > 1
                && isValue(words[words.length - 1])
                && Arrays.stream(words).anyMatch(this::isMinusInfinity)) {
            return true;
        }
        if (cell.endsWith(",") ? isValue(cell.substring(0, cell.length() - 1)) : cell.matches("[^\"]* \"[^\"]*")) {
            return true;
        }
        boolean apart = cell.contains("  ") || cell.chars().anyMatch(c -> c == ';' || c == '|' || c == '\t');
        return apart && Arrays.stream(cell.split("[;|\t]| {2,}")).anyMatch(isValue);
    }

    /** Whether the comma between two cells is rather a decimal mark, as in "1,5 Saw". */
    private static boolean splitsDecimals(String before, String after) {
        return after.indexOf(' ') > 0 && before.matches("(.* )?[-−]?\\d+") && after.matches("\\d+ .*");
    }

    private boolean endsLikeRow(String[] words) {
        String last = words.length > 1 ? words[words.length - 1] : "";
        return isValue(last) && (CellParser.isMinus(last.charAt(0)) || isValue(words[words.length - 2]));
    }

    /** Unlike "EPS", this is never part of a name. */
    private boolean isMinusInfinity(String word) {
        return word.length() > 1
                && CellParser.isMinus(word.charAt(0))
                && lexer.read(word).kind() == CellKind.EPSILON;
    }

    private boolean isValue(String word) {
        return lexer.read(word).kind().isValue();
    }
}
