package org.maxplus.cli.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.maxplus.cli.read.text.Numerals;
import org.maxplus.cli.read.text.TextRow;
import org.maxplus.tables.input.TableBuilder;

/**
 * A summary of the lines of a file that are not blank.
 *
 * @param lines in the file's order
 * @param complete whether the file has no more
 */
record Survey(List<SurveyedLine> lines, boolean complete) {
    private static final int HEAD_ROWS = 8;
    private static final int HEAD_CELLS = 10_000;
    /** After this many lines without a number, a file is not a table. */
    private static final int MOST_TEXT_LINES = 1000;

    /** Surveys enough of a file to know its layout, unless later lines hold a surprise. */
    static Survey ofHead(Rows rows, Numerals numerals) throws IOException {
        return of(rows, numerals, HEAD_ROWS);
    }

    static Survey ofAll(Rows rows, Numerals numerals) throws IOException {
        return of(rows, numerals, 2 * TableBuilder.MAX_LENGTH);
    }

    private static Survey of(Rows rows, Numerals numerals, int enoughRows) throws IOException {
        List<SurveyedLine> lines = new ArrayList<>();
        TextRow row = rows.row();
        long cells = 0;
        int rowsWithValues = 0;
        boolean afterBlank = false;
        while (rows.advance()) {
            boolean onlyText = rowsWithValues == 0 && lines.size() >= MOST_TEXT_LINES;
            if (onlyText || (rowsWithValues >= enoughRows && cells >= HEAD_CELLS)) {
                return new Survey(lines, false);
            }
            boolean blank = row.end() == 0;
            if (!blank) {
                SurveyedLine line = new SurveyedLine(row, numerals, afterBlank);
                lines.add(line);
                cells += line.size;
                rowsWithValues += line.values > 0 ? 1 : 0;
            }
            afterBlank = blank;
        }
        return new Survey(lines, true);
    }

    /** The commonest number of cells among the lines that hold values; of equals, the one that got there first. */
    static int usualSize(List<SurveyedLine> lines) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = lines.get(lines.size() - 1).size;
        int most = 0;
        for (SurveyedLine line : lines) {
            int count = counts.getOrDefault(line.size, 0) + (line.values > 0 ? 1 : 0);
            counts.put(line.size, count);
            if (count > most) {
                usual = line.size;
                most = count;
            }
        }
        return usual;
    }
}
