package org.maxplus.cli.read.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/** What must be known before a sheet's first cell is passed on. A file lists its merged cells last. */
final class SheetSurvey {
    private static final int MOST_NAMED = 5;

    /** Merged cells, with both ends included. */
    record Merge(int top, int left, int bottom, int right) {
        @Override
        public String toString() {
            return SheetNotation.address(top, left) + ":" + SheetNotation.address(bottom, right);
        }
    }

    private final List<Merge> merges = new ArrayList<>();
    private final BitSet usedColumns = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet hiddenRows = new BitSet();

    void read(Xml xml) throws XMLStreamException {
        SheetRows rows = new SheetRows();
        while (xml.nextInside(0)) {
            if (isRow(xml)) {
                boolean hidden = xml.flag("hidden");
                List<StoredCell> cells = rows.read(xml);
                cells.forEach(cell -> usedColumns.set(cell.column()));
                hiddenRows.set(rows.row(), hidden && !cells.isEmpty());
            } else if (xml.is("col") && xml.flag("hidden")) {
                int last = Math.min(SheetNotation.COLUMNS, Damage.integer(xml.required("max")));
                int first = Damage.integer(xml.required("min"));
                if (first >= 1 && first <= last) {
                    hiddenColumns.set(first - 1, last);
                }
            } else if (xml.is("mergeCell")) {
                String[] ends = xml.required("ref").split(":", -1);
                String end = ends[ends.length - 1];
                merges.add(new Merge(
                        SheetNotation.row(ends[0]),
                        SheetNotation.column(ends[0]),
                        SheetNotation.row(end),
                        SheetNotation.column(end)));
            }
        }
        hiddenColumns.and(usedColumns);
    }

    /** The anchor of a button or a drawing has an element of the same name, further down. */
    static boolean isRow(Xml xml) {
        return xml.is("row") && xml.depth() == 3;
    }

    List<Merge> merges() {
        return merges;
    }

    /** The first column from this one on that holds a value of its own; −1 if there is none. */
    int nextUsedColumn(int from) {
        return usedColumns.nextSetBit(from);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warnOfHidden(hiddenRows, "row", row -> String.valueOf(row + 1), warnings);
        warnOfHidden(hiddenColumns, "column", SheetNotation::letters, warnings);
        return warnings;
    }

    private static void warnOfHidden(BitSet hidden, String what, IntFunction<String> name, List<String> warnings) {
        int count = hidden.cardinality();
        if (count > 0) {
            String first = hidden.stream().limit(MOST_NAMED).mapToObj(name).collect(Collectors.joining(", "));
            String more = count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "";
            warnings.add(what + (count == 1 ? " " + first + " is" : "s " + first + more + " are")
                    + " hidden, but read like the others.");
        }
    }
}
