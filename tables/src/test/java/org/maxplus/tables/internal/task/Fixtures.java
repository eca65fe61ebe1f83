package org.maxplus.tables.internal.task;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.TableBuilder;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.solve.SolveOptions;
import org.maxplus.tables.start.StartChoice;

/** Tables written on one line, and results as lines of text. */
public final class Fixtures {
    public static final String EXAMPLE_4_3 = "1 3 5; 2 -1 4; -9 4 6";
    public static final StartChoice AUTOMATIC = StartChoice.of(StartChoice.StartKind.AUTOMATIC);
    public static final StartChoice ZERO = StartChoice.of(StartChoice.StartKind.ZERO);

    public static final Monitor CANCELLED = new Monitor() {
        @Override
        public boolean isCancelled() {
            return true;
        }
    };

    private Fixtures() {}

    /** "1 2; 3 4", or with labels "M N | p: 1 2; q: 3 4". */
    public static RawTable table(String name, String text) {
        String[] parts = text.split(" \\| ");
        String[] rows = parts[parts.length - 1].split("; ");
        Labels columns = parts.length > 1
                ? Labels.of(List.of(parts[0].split(" ")))
                : Labels.numbered(rows[0].replaceFirst(".*: ", "").split(" ").length);
        Labels products = text.contains(": ")
                ? Labels.of(Arrays.stream(rows).map(row -> row.split(": ")[0]).toList())
                : Labels.numbered(rows.length);
        TableBuilder builder = new TableBuilder(name, products, columns, new ReadOptions());
        for (String row : rows) {
            builder.startRow();
            Arrays.stream(row.replaceFirst(".*: ", "").split(" ")).forEach(builder::addText);
        }
        return builder.build("", List.of());
    }

    public static StartChoice given(String text) {
        return new StartChoice(StartChoice.StartKind.AUTOMATIC, 0, table("X", text));
    }

    public static SolveOptions from(StartChoice start) {
        return new SolveOptions(start, true, OptionalLong.empty(), OptionalInt.empty(), true, null);
    }

    public static List<String> lines(ResultTable table) {
        return table.rows().stream().map(Fixtures::line).toList();
    }

    public static String line(Row row) {
        return row.cells().stream()
                .map(cell -> cell == null ? "-" : cell.toString())
                .collect(Collectors.joining("|"));
    }
}
