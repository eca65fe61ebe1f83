package org.maxplus.tables.internal.task;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.maxplus.core.Monitor;
import org.maxplus.tables.internal.input.Labels;
import org.maxplus.tables.internal.input.MissingCells;
import org.maxplus.tables.internal.input.RawTable;
import org.maxplus.tables.internal.input.TableBuilder;
import org.maxplus.tables.internal.result.ResultTable;
import org.maxplus.tables.internal.result.Row;

/** Tables written on one line, and results as lines of text. */
final class Fixtures {
    static final String EXAMPLE_4_3 = "1 3 5; 2 -1 4; -9 4 6";
    static final StartChoice AUTOMATIC = StartChoice.of(StartChoice.Kind.AUTOMATIC);
    static final StartChoice ZERO = StartChoice.of(StartChoice.Kind.ZERO);

    static final Monitor CANCELLED = new Monitor() {
        @Override
        public boolean isCancelled() {
            return true;
        }
    };

    private Fixtures() {}

    /** "1 2; 3 4", or with labels "M N | p: 1 2; q: 3 4". */
    static RawTable table(String name, String text) {
        String[] parts = text.split(" \\| ");
        String[] rows = parts[parts.length - 1].split("; ");
        Labels columns = parts.length > 1
                ? Labels.of(List.of(parts[0].split(" ")))
                : Labels.numbered(rows[0].replaceFirst(".*: ", "").split(" ").length);
        TableBuilder builder = new TableBuilder(name, columns, MissingCells.EPSILON);
        for (String row : rows) {
            String[] labelled = row.split(": ");
            builder.startRow(labelled.length > 1 ? labelled[0] : null);
            Arrays.stream(labelled[labelled.length - 1].split(" ")).forEach(builder::addText);
        }
        return builder.build();
    }

    static StartChoice given(String text) {
        return new StartChoice(StartChoice.Kind.AUTOMATIC, 0, table("X", text));
    }

    static SolveOptions from(StartChoice start) {
        return new SolveOptions(start, true, OptionalLong.empty(), OptionalInt.empty(), true, null);
    }

    static List<String> lines(ResultTable table) {
        return table.rows().stream().map(Fixtures::line).toList();
    }

    static String line(Row row) {
        return row.cells().stream()
                .map(cell -> cell == null ? "-" : cell.toString())
                .collect(Collectors.joining("|"));
    }
}
