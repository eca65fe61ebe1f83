package org.maxplus.cli.read.workbook;

import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * A cell as the file has it.
 *
 * @param type {@code n} number, {@code s} shared string, {@code str} or {@code inlineStr} text, {@code b} flag,
 *     {@code e} error or {@code d} ISO date
 * @param value null if none is stored
 */
record StoredCell(
        int column, String type, int style, @Nullable String value, boolean formula) {
    /** Reads the element at which the walk stands. A cell without an address follows the one before. */
    static StoredCell read(Xml xml, int columnBefore) throws XMLStreamException {
        String address = xml.attribute("r");
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        int column = address == null ? columnBefore + 1 : SheetNotation.column(address);
        if (column <= columnBefore || column >= SheetNotation.COLUMNS) {
            throw new Damage("the cells of a row are out of order");
        }
        String value = null;
        boolean formula = false;
        int cell = xml.depth();
        while (xml.nextInside(cell)) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                case "f" -> formula = true;
                default -> {}
            }
        }
        return new StoredCell(
                column, type == null ? "n" : type, style == null ? 0 : Damage.integer(style), value, formula);
    }

    /** Whether it has only a style. */
    boolean isEmpty() {
        return !formula && (value == null || value.isEmpty());
    }
}
