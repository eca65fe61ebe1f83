package org.maxplus.cli.read;

import org.maxplus.cli.read.text.CellWords;
import org.maxplus.cli.read.text.Numerals;
import org.maxplus.cli.read.text.Numerals.Shape;
import org.maxplus.cli.read.text.TextRow;

/** What the layout of a table depends on, for one line that is not blank. */
final class SurveyedLine {
    final long number;
    final int size;
    /** The cells that are not blank lie from this index up to {@link #end}. */
    final int first;

    final int end;
    final String firstText;
    final Shape firstShape;
    final long firstInteger;
    final boolean firstQuoted;
    final boolean spaceAfterDelimiter;
    final boolean afterBlank;
    final boolean indented;
    /** The {@link Shape#bit}s of the cells after the first. */
    final int laterShapes;

    final int texts;
    final int values;
    /** How many of the texts stand in for a value, as a dash does. */
    final int standIns;
    /** How many of the cells after the first look like mistyped numbers. */
    final int laterTypos;

    final boolean allQuoted;
    /** The integer from which the cells after the first count up in ones, or {@link TextRow#NO_INTEGER}. */
    final long laterCountFrom;

    SurveyedLine(TextRow row, Numerals numerals, boolean afterBlank) {
        this.afterBlank = afterBlank;
        number = row.line();
        size = row.size();
        first = row.firstUsed();
        end = row.end();
        firstText = row.text(first);
        firstShape = row.shape(first, numerals);
        firstInteger = row.integer(first);
        firstQuoted = row.isQuoted(first);
        spaceAfterDelimiter = row.spaceAfterDelimiter();
        indented = row.isIndented();
        int standInCount = firstShape == Shape.TEXT && CellWords.isStandIn(firstText) ? 1 : 0;
        int typoCount = 0;
        int shapes = 0;
        int textCount = firstShape == Shape.TEXT ? 1 : 0;
        int valueCount = 1 - textCount;
        boolean quoted = firstQuoted;
        boolean counting = end > first + 1;
        for (int i = first + 1; i < end; i++) {
            Shape shape = row.shape(i, numerals);
            shapes |= shape.bit();
            if (shape == Shape.TEXT) {
                String text = row.text(i);
                textCount++;
                standInCount += CellWords.isStandIn(text) ? 1 : 0;
                typoCount += CellWords.isTypo(text) ? 1 : 0;
            }
            valueCount += shape.isValue() ? 1 : 0;
            quoted &= row.isQuoted(i);
            counting &= row.integer(i) == row.integer(first + 1) + (i - first - 1);
        }
        laterShapes = shapes;
        texts = textCount;
        values = valueCount;
        standIns = standInCount;
        laterTypos = typoCount;
        allQuoted = quoted;
        laterCountFrom = counting ? row.integer(first + 1) : TextRow.NO_INTEGER;
    }

    int used() {
        return texts + values;
    }

    /** Whether the cells are this integer, the next, and so on. */
    boolean countsFrom(long start) {
        return firstInteger == start && (used() == 1 || laterCountFrom == start + 1);
    }

    boolean startsWithTypo() {
        return firstShape == Shape.TEXT && CellWords.isTypo(firstText);
    }
}
