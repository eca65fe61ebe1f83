package org.maxplus.tables.input.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.DecimalMark;
import org.maxplus.tables.input.cells.Decimals;
import org.maxplus.tables.input.cells.Slips;
import org.maxplus.tables.input.cells.TimeText;
import org.maxplus.tables.input.clues.Headings;

/** What one column holds, which tells labels, remarks and times apart. */
final class ColumnProfile {
    static final int NO_ROW = Integer.MAX_VALUE;

    private static final Set<String> ANSWERS = Set.of("true", "false", "yes", "no", "wahr", "falsch", "ja", "nein");

    int texts;
    /** Numbers, times, ε and invalid values, but no marks for a missing one. */
    int values;

    /** Exact only while all its values are whole: after that it is some smaller number. */
    private int integers;

    int times;
    /** The first rows that are numbers only with a decimal point, and only with a decimal comma. */
    int firstPoint = NO_ROW;

    int firstComma = NO_ROW;
    boolean unclearComma;

    private final CellCodes codes;
    private final List<long[]> cells;
    private final int index;
    private final int rows;

    private ColumnProfile(CellCodes codes, List<long[]> cells, int index, int rows) {
        this.codes = codes;
        this.cells = cells;
        this.index = index;
        this.rows = rows;
    }

    /** Of the given number of columns from the left one on, in one pass. */
    static ColumnProfile[] of(CellCodes codes, List<long[]> cells, int left, int count) {
        int filled = (int) cells.stream().filter(row -> RowShape.end(row) > 0).count();
        ColumnProfile[] profiles = new ColumnProfile[count];
        for (int c = 0; c < count; c++) {
            profiles[c] = new ColumnProfile(codes, cells, left + c, filled);
        }
        // For each column, the notations of which another number would show nothing new.
        long[] known = new long[count];
        Arrays.fill(known, CellCodes.notation(0));
        for (int r = 0; r < cells.size(); r++) {
            noteUnknown(profiles, known, cells.get(r), left, r);
        }
        for (ColumnProfile profile : profiles) {
            profile.integers += cells.size();
            profile.values += cells.size();
        }
        return profiles;
    }

    /** Most cells are plain numbers, so those are counted by taking the others from the number of rows. */
    private static void noteUnknown(ColumnProfile[] profiles, long[] known, long[] row, int left, int r) {
        for (int c = 0; c < profiles.length; c++) {
            long cell = CellGrid.at(row, left + c);
            if ((known[c] & CellCodes.notation(cell)) == 0 && profiles[c].note(cell, r)) {
                known[c] |= CellCodes.notation(cell);
            }
        }
    }

    /** Returns whether the cell has shown all that its notation can: a fraction, and which mark the column has. */
    private boolean note(long cell, int row) {
        CellKind kind = codes.kind(cell);
        boolean whole = kind == CellKind.NUMBER && CellCodes.isInteger(whole(cell));
        texts += kind.isText() ? 1 : 0;
        times += kind.isTime() ? 1 : 0;
        values -= kind.isText() || kind.isAbsent() ? 1 : 0;
        integers -= whole ? 0 : 1;
        DecimalMark mark = codes.mark(cell);
        switch (mark) {
            case POINT -> firstPoint = Math.min(firstPoint, row);
            case COMMA -> firstComma = Math.min(firstComma, row);
            case UNCLEAR_COMMA -> unclearComma = true;
            default -> {}
        }
        return CellCodes.isPlain(cell)
                && !whole
                && mark != DecimalMark.UNCLEAR_POINT
                && mark != DecimalMark.UNCLEAR_COMMA;
    }

    private long whole(long cell) {
        long value = codes.value(cell, false);
        return value == Decimals.NONE ? CellCodes.BLANK : value;
    }

    /** The rows that are not empty in every column. */
    int rows() {
        return rows;
    }

    boolean isEmpty() {
        return all().allMatch(cell -> cell == CellCodes.BLANK);
    }

    boolean isMostlyText() {
        return 2 * texts > rows;
    }

    /** No values, and mostly text: one word among empty cells is a typo in a sparse column. */
    boolean holdsNames() {
        return values == 0 && wouldHoldNames();
    }

    /** The same, whatever values there are too. */
    boolean wouldHoldNames() {
        long doubtful = count(text -> Slips.isStandIn(text) || (rows == 1 && Slips.isTypo(text)));
        return 2 * (texts - doubtful) > rows
                && count(Slips::isSeveralNumbers) < Math.max(1, texts / 2 + texts % 2)
                && !holdsAnswers();
    }

    boolean holdsIntegers() {
        return integers == rows;
    }

    boolean holdsNoFractions() {
        return integers == values;
    }

    /** Text or whole numbers in every row, as part numbers are. */
    boolean holdsKeys() {
        return texts + integers == rows;
    }

    /** Whether all its text looks like numbers that were written wrongly. */
    boolean holdsSlips() {
        return texts > 0 && count(text -> Slips.isTypo(text) || Slips.isQuantity(text)) == texts;
    }

    boolean holdsQuantities() {
        return texts > 0 && count(Slips::isQuantity) == texts;
    }

    boolean holdsUnits() {
        return values == 0 && isMostlyText() && count(text -> TimeText.unit(text.strip()) != 0) == texts;
    }

    /** Whether its cells differ only in their numbers, as P1 and P2 do. A total apart. */
    boolean isSeries() {
        return holdsKeys()
                && all().mapToObj(codes::text)
                                .filter(text -> !text.isEmpty() && !Headings.isTotal(text))
                                .map(ColumnProfile::stem)
                                .distinct()
                                .limit(2)
                                .count()
                        == 1;
    }

    /** A label with each of its numbers made the same. */
    static String stem(String label) {
        return label.replaceAll("\\d+", "0");
    }

    boolean hasRepeats() {
        Set<Long> seen = new HashSet<>();
        return !all().allMatch(cell -> cell == CellCodes.BLANK || seen.add(cell));
    }

    /** Whether it holds this integer, the next, and so on. */
    boolean countsFrom(long start) {
        long next = start;
        for (long[] row : cells) {
            if (RowShape.end(row) > 0 && CellGrid.at(row, index) != next++) {
                return false;
            }
        }
        return true;
    }

    boolean counts() {
        return countsFrom(0) || countsFrom(1);
    }

    /** Whether it holds 0 to n − 1 in any order, as the index of a sorted pandas table does. */
    boolean isShuffledIndex() {
        BitSet seen = new BitSet();
        all().filter(cell -> cell >= 0 && cell < rows).forEach(cell -> seen.set((int) cell));
        return seen.cardinality() == rows;
    }

    private boolean holdsAnswers() {
        return all().filter(cell -> codes.kind(cell).isText())
                .allMatch(cell -> ANSWERS.contains(codes.text(cell).toLowerCase(Locale.ROOT)));
    }

    private long count(Predicate<String> test) {
        return texts == 0
                ? 0
                : all().filter(cell -> codes.kind(cell) == CellKind.TEXT && test.test(codes.text(cell)))
                        .count();
    }

    private LongStream all() {
        return cells.stream().mapToLong(row -> CellGrid.at(row, index));
    }
}
