package org.maxplus.tables.input;

import java.util.List;
import java.util.OptionalInt;

/** One-row tables for the tests of this package. */
final class Tables {
    private Tables() {}

    static TableBuilder startedRow(int columns) {
        TableBuilder builder = new TableBuilder("A", Labels.numbered(columns), MissingCells.EPSILON);
        builder.startRow(null);
        return builder;
    }

    static RawTable row(String name, String... cells) {
        TableBuilder builder = new TableBuilder(name, Labels.numbered(cells.length), MissingCells.EPSILON);
        builder.startRow(null);
        for (String cell : cells) {
            builder.addText(cell);
        }
        return builder.build();
    }

    static Precision.Aligned align(RawTable... tables) {
        return Precision.align(List.of(tables), OptionalInt.empty());
    }

    static long[] units(Precision.Aligned aligned) {
        return aligned.tables().get(0).takeRow(0);
    }
}
