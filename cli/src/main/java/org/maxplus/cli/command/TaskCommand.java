package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.write.CsvTable;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFile;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.Table;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What all commands do around their one call into the tables. */
abstract class TaskCommand<R extends Report> implements Callable<Integer> {
    @Option(names = "--json", order = 30, description = "Print one JSON object in place of the tables.")
    private boolean json;

    @Option(names = "--out", order = 31, paramLabel = "DIR", description = "Write the tables there, as CSV.")
    private @Nullable Path folder;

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

    /** The file under {@code --out} for a table, or null without that flag. */
    final @Nullable OutputFile openTable(OutputFiles files, String name) {
        return folder == null ? null : files.open(folder.resolve(name + ".csv"));
    }

    @Override
    public final Integer call() {
        Terminal terminal = Objects.requireNonNull(parent).terminal;
        R report;
        try (OutputFiles files =
                new OutputFiles(inputs().filter(Objects::nonNull).toList())) {
            // Opened first, so that a folder that cannot be written is refused before long work.
            List<@Nullable OutputFile> tableFiles = new ArrayList<>();
            tableNames().forEach(name -> tableFiles.add(openTable(files, name)));
            report = terminal.watching(monitor -> run(files, monitor));
            for (ResultTable table : report.tables()) {
                OutputFile file = tableFiles.get(tableNames().indexOf(table.name()));
                if (file != null) {
                    table.rows().forEach(new CsvTable(file, table.columns()));
                }
            }
            files.commit();
        }
        if (json) {
            withNotes(json(report), report).print(terminal.out());
        } else {
            terminal.print(report.reading(), shownTables(report), verdict(report));
        }
        terminal.warn(report.reading());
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

    private static Json withNotes(Json json, Report report) {
        Reading reading = report.reading();
        json.put("message", report.message());
        if (reading.tables().isEmpty()) {
            return json;
        }
        return json.put("warnings", reading.warnings())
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
