package org.maxplus.cli.command;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.cli.write.PipeStream.ReaderGone;
import org.maxplus.cli.write.TableFiles;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.Table;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.Schema;
import org.maxplus.tables.result.TimeScale;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What all commands do around their one call into the tables. */
abstract class TaskCommand<R extends Report> implements Callable<Integer> {
    @Option(names = "--json", order = 30, description = "Print one JSON object in place of the tables.")
    private boolean json;

    @Option(
            names = "--out",
            order = 31,
            paramLabel = "DIR|FILE.xlsx",
            description = "Write the tables to a folder as CSV, or to a workbook.")
    private @Nullable Path place;

    private @Nullable TableFiles tableFiles;

    @ParentCommand
    private @Nullable MaxPlusCommand parent;

    /** The files that no output may replace; null for one that was not given. */
    abstract Stream<@Nullable Path> inputs();

    /** The names of the report's tables, in order. */
    abstract List<String> tableNames();

    abstract R run(OutputFiles files, Monitor monitor);

    /** The keys are a contract: add to them, and never rename one. */
    abstract Json json(R report);

    List<ResultTable> shownTables(R report) {
        return report.tables();
    }

    List<String> verdict(R report) {
        return List.of(report.message());
    }

    /** The verdict comes last, where it stays in view after a long table. */
    void print(Terminal terminal, R report) {
        terminal.printReading(report.reading());
        if (!report.reading().tables().isEmpty()) {
            terminal.out().println();
        }
        terminal.printTables(shownTables(report), report.reading().times());
        terminal.printLines(verdict(report));
    }

    /** Takes the rows of a table that is written to {@code --out} while the task runs. */
    final Consumer<Row> streamTable(Schema<?> table) {
        return tableFiles == null ? row -> {} : tableFiles.stream(table.name(), table.columns());
    }

    @Override
    public final Integer call() {
        Terminal terminal = Objects.requireNonNull(parent).terminal;
        R report;
        List<String> warnings = new ArrayList<>();
        try (OutputFiles files =
                new OutputFiles(inputs().filter(Objects::nonNull).toList())) {
            tableFiles = place == null ? null : TableFiles.open(place, tableNames(), files);
            report = terminal.watching(monitor -> run(files, monitor));
            warnings.addAll(report.reading().warnings());
            if (tableFiles != null) {
                warnings.addAll(
                        tableFiles.finish(report.tables(), report.reading().times()));
            }
            files.commit();
        }
        try {
            if (json) {
                withNotes(json(report), report, warnings)
                        .print(terminal.out(), report.reading().times());
            } else {
                print(terminal, report);
            }
            terminal.out().flush();
        } catch (ReaderGone e) {
            // The reader has all that it wanted. The warnings and the status still hold.
        }
        terminal.warn(warnings);
        return switch (report.status()) {
            case SOLVED -> 0;
            case PARTIAL, NO_SOLUTION -> 1;
            case UNDECIDED -> 3;
        };
    }

    /** Rows and machines count from 1 in JSON. */
    static List<Integer> fromOne(IntStream indices) {
        return indices.mapToObj(index -> index + 1).toList();
    }

    private static Json withNotes(Json json, Report report, List<String> warnings) {
        Reading reading = report.reading();
        if (reading.times().hasUnit()) {
            json.put("unit", "s");
        }
        if (reading.times().kind() == TimeScale.Kind.DATE) {
            json.put("origin", reading.times().origin().format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
        }
        json.put("message", report.message());
        if (reading.tables().isEmpty()) {
            return json;
        }
        return json.put("warnings", warnings)
                .put("decimals", reading.decimals())
                .put("missingCells", reading.missingCells())
                .put("inputs", reading.tables().stream().map(TaskCommand::input).toList());
    }

    private static Json input(Table table) {
        return new Json()
                .put("file", table.name())
                .put("rows", table.rowCount())
                .put("columns", table.columnCount())
                .put("missingCells", table.missingCells())
                .put("reading", table.reading());
    }
}
