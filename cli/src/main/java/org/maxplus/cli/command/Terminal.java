package org.maxplus.cli.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.maxplus.cli.write.ProgressLine;
import org.maxplus.cli.write.TextTable;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.Table;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.TimeScale;

/** Answers go to standard output; progress and warnings go to standard error. */
record Terminal(PrintWriter out, PrintWriter err, boolean showProgress) {
    <T> T watching(Function<Monitor, T> work) {
        try (ProgressLine progress = new ProgressLine(err, System::nanoTime)) {
            return work.apply(showProgress ? progress : Monitor.NONE);
        }
    }

    void printReading(Reading reading) {
        for (Table table : reading.tables()) {
            String missing =
                    table.missingCells() == 0 ? "" : "; " + Messages.count(table.missingCells(), "missing cell");
            out.println(TextTable.printable(table.name() + ": " + table.rowCount() + " × " + table.columnCount() + "; "
                    + table.reading() + missing));
        }
    }

    void printTables(List<ResultTable> tables, TimeScale times) {
        tables.forEach(table -> TextTable.print(table, times, out));
    }

    void printLines(List<String> lines) {
        lines.forEach(line -> out.println(TextTable.printable(line)));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> err.println("maxplus: warning: " + TextTable.printable(warning)));
    }
}
