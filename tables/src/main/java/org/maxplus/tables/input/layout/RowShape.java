package org.maxplus.tables.input.layout;

import java.util.HashSet;
import java.util.Set;
import org.maxplus.tables.input.cells.CellCodes;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.CellParser;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.Slips;

/** What tells a title, a header and a row of numbers apart, for one row of a sheet that is not empty. */
final class RowShape {
    final int index;
    final int size;
    /** The cells that are not blank lie from this index up to {@link #end}. */
    final int first;

    final int end;
    final String firstText;
    final boolean startsWithText;
    final boolean afterBlank;
    final int texts;
    final int values;
    final int standIns;
    /** How many of the cells after the first look like mistyped numbers. */
    final int laterTypos;

    private final Sheet sheet;
    private final long[] cells;

    RowShape(Sheet sheet, int index) {
        this.sheet = sheet;
        this.index = index;
        cells = sheet.row(index);
        size = sheet.size(index);
        first = first(cells);
        end = end(cells);
        afterBlank = sheet.has(index, Sheet.Trait.AFTER_EMPTY_ROW);
        CellCodes codes = sheet.codes();
        firstText = codes.text(cells[first]);
        int textCount = 0;
        int valueCount = 0;
        int standInCount = 0;
        int typoCount = 0;
        for (int i = first; i < end; i++) {
            CellKind kind = codes.kind(cells[i]);
            valueCount += kind.isValue() ? 1 : 0;
            textCount += kind.isText() ? 1 : 0;
            if (kind == CellKind.TEXT) {
                standInCount += Slips.isStandIn(codes.text(cells[i])) ? 1 : 0;
                typoCount += i > first && Slips.isTypo(codes.text(cells[i])) ? 1 : 0;
            }
        }
        // A dash before nothing but names is a header's corner.
        int corner = codes.kind(cells[first]) == CellKind.MISSING
                        && CellParser.isMinus(firstText.charAt(0))
                        && valueCount == 1
                        && textCount > 0
                        && typoCount == 0
                ? 1
                : 0;
        startsWithText = codes.kind(cells[first]).isText();
        texts = textCount + corner;
        values = valueCount - corner;
        standIns = standInCount + corner;
        laterTypos = typoCount;
    }

    /** The index of the first cell that is not blank. */
    static int first(long[] cells) {
        int first = 0;
        while (first < cells.length && cells[first] == CellCodes.BLANK) {
            first++;
        }
        return first;
    }

    /** The index after the last cell that is not blank, or 0. */
    static int end(long[] cells) {
        int end = cells.length;
        while (end > 0 && cells[end - 1] == CellCodes.BLANK) {
            end--;
        }
        return end;
    }

    int used() {
        return texts + values;
    }

    boolean is(Sheet.Trait trait) {
        return sheet.has(index, trait);
    }

    Medium medium() {
        return sheet.medium();
    }

    /** "line 3". */
    String line() {
        return sheet.line(index);
    }

    boolean startsWithTypo() {
        return sheet.codes().kind(cells[first]) == CellKind.TEXT && Slips.isTypo(firstText);
    }

    /** The cells that are not blank, with a space between them. */
    String joined() {
        StringBuilder text = new StringBuilder(firstText);
        for (int i = first + 1; i < end; i++) {
            text.append(cells[i] == CellCodes.BLANK ? "" : " " + sheet.codes().text(cells[i]));
        }
        return text.toString();
    }

    /** Whether the cells from the given one on are this integer, the next, and so on. */
    boolean counts(int from, long start) {
        for (int i = from; i < end; i++) {
            if (cells[i] != start + i - from) {
                return false;
            }
        }
        return from < end;
    }

    boolean counts(int from) {
        return counts(from, 0) || counts(from, 1);
    }

    /** Whether the cells after the first could name machines: they differ, and are text or numbers without sign or mark. */
    boolean couldBeNames() {
        Set<Long> seen = new HashSet<>();
        for (int i = first + 1; i < end; i++) {
            boolean name = sheet.codes().kind(cells[i]).isText()
                    || sheet.codes().text(cells[i]).chars().allMatch(Character::isDigit);
            if (cells[i] == CellCodes.BLANK || !name || !seen.add(cells[i])) {
                return false;
            }
        }
        return end > first + 1;
    }
}
