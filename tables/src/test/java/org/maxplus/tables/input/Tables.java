package org.maxplus.tables.input;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.maxplus.tables.input.cells.CellSink;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;
import org.maxplus.tables.input.layout.TableLayout;

/** One-row tables for the tests of this package. */
final class Tables {
    private Tables() {}

    static RawTable row(String name, String... cells) {
        TableBuilder builder =
                new TableBuilder(name, Labels.numbered(1), Labels.numbered(cells.length), new ReadOptions());
        builder.startRow();
        for (String cell : cells) {
            builder.addText(cell);
        }
        return builder.build("", List.of());
    }

    /** The cells that a typed source gives, read as a row of times. */
    static RawTable typedRow(int columns, Consumer<CellSink> cells) {
        Sheet sheet = new Sheet("A", Medium.TYPED_TABLE, List.of());
        sheet.startRow(0);
        IntStream.range(0, columns).forEach(column -> sheet.text("M" + column));
        sheet.startRow(1);
        cells.accept(sheet);
        return TableLayout.table(sheet.end(SheetNotes.NONE), TableLayout.Use.LINE_A, new ReadOptions(), List.of());
    }

    static Precision.Aligned align(RawTable... tables) {
        return Precision.align(List.of(tables), OptionalInt.empty());
    }

    static long[] units(Precision.Aligned aligned) {
        return units(aligned.tables().get(0));
    }

    static long[] units(NumberTable table) {
        return IntStream.range(0, table.columnCount())
                .mapToLong(column -> table.get(0, column))
                .toArray();
    }
}
