package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.JsonReports;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.Monitor;
import org.maxplus.core.Status;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.onesided.OneSidedResult;
import org.maxplus.tables.onesided.OneSidedTask;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.ResultTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "one-sided", description = "Find the latest start times that meet deadlines: A⊗x ≤ b.")
final class OneSidedCommand extends TaskCommand<OneSidedResult> {
    @Parameters(index = "0", paramLabel = "A", description = "The times: a row a product, a column a machine.")
    private Path a = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The deadlines: a row a product, a column for each set.")
    private Path b = Path.of("");

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    OneSidedCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(a, b);
    }

    @Override
    List<String> tableNames() {
        return List.of("solution", "products", "summary");
    }

    @Override
    OneSidedResult run(OutputFiles files, Monitor monitor) {
        List<RawTable> sides = reader.tables(a, b);
        return OneSidedTask.run(sides.get(0), sides.get(1), reader.decimals(), monitor);
    }

    @Override
    Json json(OneSidedResult result) {
        return JsonReports.oneSided(result);
    }

    /** A single set of deadlines needs neither its name nor a summary. */
    @Override
    List<ResultTable> shownTables(OneSidedResult result) {
        if (result.entries().size() > 1) {
            return result.tables();
        }
        Column set = OneSidedResult.SOLUTION.get(0);
        return result.tables().subList(0, 2).stream()
                .map(table -> table.keep(column -> !column.equals(set)))
                .toList();
    }

    @Override
    Status status(OneSidedResult result) {
        return result.status();
    }
}
