package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.flags.StartFlags;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.Monitor;
import org.maxplus.tables.bound.BoundResult;
import org.maxplus.tables.bound.BoundTask;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.start.StartResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bound", description = "Bound the iterations of the Alternating Method from a start.")
final class BoundCommand extends TaskCommand<BoundResult> {
    @Parameters(paramLabel = "A", description = "The times: a row a product, a column a machine.")
    private Path a = Path.of("");

    @Mixin
    private final StartFlags start = new StartFlags();

    @Option(names = "--least", order = 3, description = "Also give the least bound that any start can have.")
    private boolean least;

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(a, start.file());
    }

    @Override
    List<String> tableNames() {
        return List.of("bound");
    }

    @Override
    BoundResult run(OutputFiles files, Monitor monitor) {
        return BoundTask.run(reader.table(a), start.choice(reader), least, reader.decimals(), monitor);
    }

    @Override
    Json json(BoundResult result) {
        BoundResult.StartBounds only = result.starts().get(0);
        Json json = new Json()
                .put("x", only.x())
                .put("spread", only.bounds().spread())
                .put("bound", only.bounds().bound())
                .put("theoremBound", only.bounds().theoremBound())
                .put("lemmaHolds", only.lemmaHolds());
        return (least ? json.put("leastBound", only.leastBound()) : json).put("machines", result.machines());
    }

    @Override
    List<ResultTable> shownTables(BoundResult result) {
        return List.of(
                StartResult.startTable(result.machines(), result.starts().get(0).x()),
                result.boundTable().keep(column -> least || !column.name().equals("Least bound")));
    }
}
