package org.maxplus.tables.input.layout;

import static org.maxplus.tables.input.cells.Sheet.Trait.ALL_QUOTED;
import static org.maxplus.tables.input.cells.Sheet.Trait.INDENTED;
import static org.maxplus.tables.input.cells.Sheet.Trait.SPACED;
import static org.maxplus.tables.input.cells.Sheet.Trait.UNDERLINED;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.clues.Headings;

/** Decides which line is the header: one of text above the numbers, else a first row of numbers that names columns. */
final class HeaderRule {
    private static final int LONG_WORD = 8;

    private final Block block;
    private final Account account;
    private final ReadOptions options;
    private final boolean vector;
    private final int firstRow;
    private final RowShape top;
    private final int width;
    private final int left;
    private final int end;

    HeaderRule(Block block, Account account, boolean vector) {
        this.block = block;
        this.account = account;
        this.options = account.options;
        this.vector = vector;
        firstRow = block.firstRow();
        top = block.shape(firstRow);
        width = block.width(firstRow);
        left = block.left(firstRow);
        end = Math.min(block.end(firstRow), width);
    }

    CellGrid apply() {
        if (Boolean.FALSE.equals(options.header)) {
            int start = firstRow;
            while (start > 0 && !block.shape(start).afterBlank && block.shape(start - 1).size == width) {
                start--;
            }
            return block.grid(start, false);
        }
        if (takesTwoLines()) {
            long[] upper = block.sheet.row(block.shape(firstRow - 2).index);
            return block.grid(firstRow - 1, true).withGapsInHeaderFrom(upper);
        }
        int text = fullestLineOfText();
        boolean aboveNumberedHeader = text >= 0
                && block.shape(text).used() < top.used()
                && isCornered()
                && (top.counts(left + 1) || (top.texts > 1 && top.couldBeNames()));
        if (text >= 0 && !aboveNumberedHeader) {
            return block.grid(text, true);
        }
        if (options.header == null && firstRow + 1 < block.lineCount() && numbersAreNames()) {
            return block.grid(firstRow, true);
        }
        RowShape above = firstRow == 0 || top.afterBlank ? null : block.shape(firstRow - 1);
        boolean asWide = above != null && above.size == width && above.values == 0;
        if (options.header != null && (asWide || above == null || above.texts < 2)) {
            return block.grid(asWide ? firstRow - 1 : firstRow, true);
        }
        requireTitle(above, asWide);
        return block.grid(firstRow, options.header != null);
    }

    /** "Product,Machines,,Due" above ",Saw,Drill,": each line has a gap where the other has a heading. */
    private boolean takesTwoLines() {
        if (firstRow < 2 || block.spaces) {
            return false;
        }
        RowShape upper = block.shape(firstRow - 2);
        RowShape lower = block.shape(firstRow - 1);
        if (upper.values + lower.values + lower.laterTypos > 0
                || upper.texts < 2
                || lower.afterBlank
                || lower.size != width) {
            return false;
        }
        if (lower.texts == 1) {
            // pandas gives the name of its index a line of its own.
            return lower.first == left
                    && Headings.isProduct(lower.firstText)
                    && upper.size == width
                    && upper.end == end;
        }
        long[] above = block.sheet.row(upper.index);
        return upper.first == left
                && lower.first > left
                && lower.end <= end
                && IntStream.range(lower.first, lower.end).anyMatch(c -> CellGrid.at(above, c) == CellCodes.BLANK);
    }

    /** Of equally full lines the first, unless a later one starts afresh. */
    private int fullestLineOfText() {
        int found = -1;
        int most = 0;
        for (int index = 0; index < firstRow; index++) {
            RowShape line = block.shape(index);
            boolean winsTie = line.afterBlank || Headings.isCorner(line.firstText);
            if ((line.texts > most || (line.texts == most && winsTie)) && spansTable(line)) {
                most = line.texts;
                found = index;
            }
        }
        return found;
    }

    private boolean spansTable(RowShape line) {
        if (line.values > 0 || line.end > width || line.standIns == line.texts) {
            return false;
        }
        boolean oneRow = firstRow + 1 == block.lineCount();
        boolean sentence =
                block.spaces && !line.is(ALL_QUOTED) && !line.is(INDENTED) && !Headings.isCorner(line.firstText);
        if (options.header == null && sentence && top.afterBlank && (oneRow || !block.shape(firstRow + 1).afterBlank)) {
            return false;
        }
        if (line.size == width - 1 && line.size >= end - 1 && line.first == 0 && line.end < end) {
            // R's write.table leaves the corner out, and so does a table that R or pandas prints.
            ColumnProfile first = firstColumn(firstRow);
            return (line.is(ALL_QUOTED) && block.allStartQuoted(firstRow))
                    || (line.is(INDENTED) && !oneRow && first.counts())
                    || (line.texts > 1 && (first.holdsNames() || (!oneRow && first.countsFrom(1))));
        }
        if (options.header == null && line.laterTypos > 0 && line.texts < end - left && line.first == left) {
            // A label, a typo and missing values.
            return false;
        }
        if (line.size < end || line.texts > 1) {
            return line.size >= end;
        }
        // A single word heads the only column of numbers, or is a title.
        return line.first == end - 1 && end - left <= 2 && (options.header != null || !line.startsWithTypo());
    }

    /** Whether the first row is a header although it holds numbers. Its corner, or the lack of one, must show that. */
    private boolean numbersAreNames() {
        RowShape next = block.shape(firstRow + 1);
        ColumnProfile below = firstColumn(firstRow + 1);
        boolean quoted = top.is(ALL_QUOTED) && !next.is(ALL_QUOTED) && block.allStartQuoted(firstRow + 1);
        if (top.is(UNDERLINED) && !next.is(UNDERLINED)) {
            return true;
        }
        if (top.first == left + 1 && top.end >= block.end(firstRow + 1) && !Boolean.FALSE.equals(options.labels)) {
            // Two names at least, since one word beneath an empty cell may be a typo.
            return quoted || (below.holdsNames() && (below.rows() > 1 || top.counts(top.first, 0))) || isIndex(below);
        }
        boolean printedIndex = top.is(INDENTED) && top.counts(0, 0) && below.countsFrom(0);
        if ((quoted || printedIndex) && top.size == next.size - 1) {
            return true;
        }
        if (top.first == left && top.startsWithText) {
            return !next.firstText.equals(top.firstText) && namesFollowText(next, below);
        }
        if (top.used() > 2 && top.counts(top.first, 0) && next.joined().contains(".")) {
            account.warn("the first row counts the columns from 0, as pandas does, but was read as data."
                    + " If it is a header, give --header.");
        }
        return false;
    }

    private boolean namesFollowText(RowShape next, ColumnProfile below) {
        boolean counts = top.counts(left + 1);
        boolean family = ColumnProfile.stem(top.firstText).equals(ColumnProfile.stem(next.firstText));
        if (isCornered()) {
            boolean certain = counts || (top.texts > 1 && top.couldBeNames());
            if (!certain
                    && !(top.couldBeNames()
                            && Headings.isIdentifier(top.firstText.split("[/\\\\]")[0]))) {
                throw account.refusal(", " + top.line() + " starts with " + Messages.quote(top.firstText)
                        + " like a header, but holds numbers like a row. Give --header or --no-header.");
            }
            if (!certain) {
                warnOfNumberedMachines();
            }
            return true;
        }
        // In "Ware,1,2,3" above "P1" and "P2", or above numbers, the label that is unlike the others is a corner.
        boolean unlike = !family
                && ColumnProfile.stem(top.firstText).equals(top.firstText)
                && below.rows() > 1
                && below.isSeries();
        boolean twoWords = top.firstText.matches("\\D+[/\\\\]\\D+") && !next.firstText.matches(".*[/\\\\].*");
        if (counts && top.used() > 2 && (unlike || twoWords || Headings.isTime(top.firstText))) {
            warnOfNumberedMachines();
            return true;
        }
        if (!family && !vector && top.values > 1 && top.texts == 1 && below.holdsNames() && top.couldBeNames()) {
            account.warn("the first row, " + Messages.quote(top.firstText) + ", was read as a product. If it names"
                    + " the machines, give --header; --no-header says that it does not.");
        }
        return false;
    }

    private void warnOfNumberedMachines() {
        account.warn("the numbers after " + Messages.quote(top.firstText) + " were read as the names of machines."
                + " Give --header if they are, or --no-header if they are times.");
    }

    /** An empty corner is also how ε is written, so it takes a count along both edges to make an index. */
    private boolean isIndex(ColumnProfile below) {
        boolean fromZero = top.counts(top.first, 0);
        if (!top.counts(top.first)) {
            return false;
        }
        if (options.labels != null
                || (fromZero && below.isShuffledIndex() && (vector || below.rows() + top.used() > 2))) {
            return true;
        }
        if (!fromZero && below.countsFrom(1) && below.rows() > 1 && (top.used() > 1 || vector)) {
            account.warn("the first row and column count from 1 and were read as labels."
                    + " If they are data, give --no-header.");
            return true;
        }
        if (fromZero && below.holdsKeys() && (top.used() > 1 || below.countsFrom(0))) {
            account.warn("the first row and column were read as data, with a missing value in the corner."
                    + " If they are the index that pandas writes, give --header --labels.");
        }
        return false;
    }

    /** Text right above the numbers is skipped only where it cannot be a row or a header that has gone wrong. */
    private void requireTitle(@Nullable RowShape line, boolean asWide) {
        if (line == null || line.values > 0) {
            return;
        }
        if (asWide && !isPaddedTitle(line)) {
            throw account.refusal(
                    ", " + block.sheet.cell(line.index, line.first) + ": " + Messages.quote(line.firstText)
                            + " is not a number. If the line is a title or a header, give --header; if it is a row with a"
                            + " label, give --no-header.");
        }
        if (!asWide && line.texts > 1 && !block.spaces && (!line.is(SPACED) || top.is(SPACED))) {
            throw account.refusal(", " + line.line() + " has " + Messages.count(line.size, "cell")
                    + ", but the rows below it have " + width + ". A header needs a cell for each column;"
                    + " a title needs \"# \" before it.");
        }
    }

    /** A spreadsheet pads a title with empty cells. One short word might also be a typo, where other rows have gaps. */
    private boolean isPaddedTitle(RowShape line) {
        boolean gaps = false;
        for (int index = firstRow; index < block.lineCount(); index++) {
            RowShape row = block.shape(index);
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

    private boolean isCornered() {
        return top.first == left && top.startsWithText && Headings.isCorner(top.firstText);
    }

    private ColumnProfile firstColumn(int from) {
        return ColumnProfile.of(block.sheet.codes(), block.cells(from), left, 1)[0];
    }
}
