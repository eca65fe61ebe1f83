package org.maxplus.cli.read.workbook;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Reads the rows of a sheet in turn. */
final class SheetRows {
    private int row = -1;

    /** The index of the row last read, from 0. */
    int row() {
        return row;
    }

    /** Reads the row at which the walk stands, and returns its cells that hold something. */
    List<StoredCell> read(Xml xml) throws XMLStreamException {
        String number = xml.attribute("r");
        int next = number == null ? row + 1 : SheetNotation.row(number);
        int depth = xml.depth();
        int column = -1;
        List<StoredCell> cells = new ArrayList<>();
        while (xml.nextInside(depth)) {
            if (xml.is("c")) {
                String address = number == null ? xml.attribute("r") : null;
                next = address == null ? next : SheetNotation.row(address);
                StoredCell cell = StoredCell.read(xml, column);
                column = cell.column();
                if (!cell.isEmpty()) {
                    cells.add(cell);
                }
            }
        }
        if (next <= row || next >= SheetNotation.ROWS) {
            throw new Damage("its rows are out of order");
        }
        row = next;
        return cells;
    }
}
