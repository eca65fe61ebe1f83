package org.maxplus.cli.read;

import java.util.BitSet;
import java.util.List;
import org.maxplus.cli.read.text.CellWords;
import org.maxplus.cli.read.text.Numerals;
import org.maxplus.cli.read.text.Numerals.Shape;

/** What the leftmost column of some lines holds, which tells labels from data. */
final class FirstColumn {
    private final List<SurveyedLine> lines;
    private final int index;
    private int texts;
    private int integers;
    private int otherValues;
    private int quoted;
    private int standIns;
    private int quantities;
    /** Whether a cell such as 1 234 is among them, which may be one number or two but is hardly a name. */
    private boolean spacedNumbers;

    FirstColumn(List<SurveyedLine> lines, int index) {
        this.lines = lines;
        this.index = index;
        for (SurveyedLine line : lines) {
            if (line.first == index) {
                if (line.firstShape == Shape.TEXT) {
                    noteText(line.firstText);
                }
                integers += line.firstShape == Shape.INTEGER ? 1 : 0;
                otherValues += line.firstShape != Shape.TEXT && line.firstShape != Shape.INTEGER ? 1 : 0;
                quoted += line.firstQuoted ? 1 : 0;
            }
        }
    }

    private void noteText(String text) {
        texts++;
        standIns += CellWords.isStandIn(text) ? 1 : 0;
        quantities += CellWords.isQuantity(text) ? 1 : 0;
        spacedNumbers |= text.indexOf(' ') > 0 && new Numerals(true).shape(text).isValue();
    }

    boolean isEmpty() {
        return texts + integers + otherValues == 0;
    }

    boolean holdsText() {
        return texts > 0;
    }

    /** Whether all its text is like 5 min or 1:30, which may be labels but may be meant as data. */
    boolean holdsQuantities() {
        return texts > 0 && quantities == texts;
    }

    /** No values, and mostly text: one word among empty cells is a typo in a sparse column. */
    boolean holdsNames() {
        boolean loneTypo = lines.size() == 1 && lines.get(0).startsWithTypo();
        return integers + otherValues == 0 && 2 * (texts - standIns) > lines.size() && !loneTypo && !spacedNumbers;
    }

    /** Text or whole numbers in every row, as part numbers are. */
    boolean holdsKeys() {
        return texts + integers == lines.size();
    }

    boolean allQuoted() {
        return quoted == lines.size();
    }

    /** Whether it holds this integer, the next, and so on. */
    boolean countsFrom(long start) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).first != index || lines.get(i).firstInteger != start + i) {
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
        for (SurveyedLine line : lines) {
            if (line.first == index && line.firstInteger >= 0 && line.firstInteger < lines.size()) {
                seen.set((int) line.firstInteger);
            }
        }
        return seen.cardinality() == lines.size();
    }
}
