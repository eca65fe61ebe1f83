package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.flags.StartFlags;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Monitor;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.start.StartResult;
import org.maxplus.tables.start.StartTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "start", description = "Compute a start vector for the Alternating Method.")
final class StartCommand extends TaskCommand<StartResult> {
    @Parameters(paramLabel = "A", description = "The times: a row a product, a column a machine.")
    private Path a = Path.of("");

    @Mixin
    private final StartFlags start = new StartFlags();

    @Option(names = "--differences", order = 3, description = "Also give the matrix Ã = A*⊗A.")
    private boolean differences;

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(a, start.file());
    }

    @Override
    List<String> tableNames() {
        return differences ? List.of("start", "differences") : List.of("start");
    }

    @Override
    StartResult run(OutputFiles files, Monitor monitor) {
        return StartTask.run(reader.table(a), start.choice(reader), differences, reader.decimals(), monitor);
    }

    @Override
    Json json(StartResult result) {
        Json json = new Json()
                .put("x", result.x())
                .put("start", result.start().name())
                .put("machines", result.machines());
        MaxPlusMatrix matrix = result.differences();
        return matrix == null
                ? json
                : json.put("differences", Lists.onDemand(matrix.getRowDimension(), matrix::getRowVector));
    }
}
