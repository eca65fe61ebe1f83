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

/** Answers go to standard output; progress and warnings go to standard error. */
record Terminal(PrintWriter out, PrintWriter err, boolean showProgress) {
    <T> T watching(Function<Monitor, T> work) {
        try (ProgressLine progress = new ProgressLine(err, System::nanoTime)) {
            return work.apply(showProgress ? progress : Monitor.NONE);
        }
    }

    /** The verdict comes last, where it stays in view after a long table. */
    void print(Reading reading, List<ResultTable> tables, List<String> verdict) {
        for (Table table : reading.tables()) {
            String missing = table.missingCells() == 0
                    ? ""
                    : "; " + Messages.count(table.missingCells(), "missing cell") + " read as ε";
            out.println(TextTable.printable(table.name() + ": " + table.rowCount() + " × " + table.columnCount() + "; "
                    + table.reading() + missing));
        }
        if (!reading.tables().isEmpty()) {
            out.println();
        }
        tables.forEach(table -> TextTable.print(table, reading.times(), out));
        verdict.forEach(sentence -> out.println(TextTable.printable(sentence)));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> err.println("maxplus: warning: " + TextTable.printable(warning)));
    }
}
