package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.MatrixFlag;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.Monitor;
import org.maxplus.tables.matrix.LabelledMatrix;
import org.maxplus.tables.matrix.LabelledMatrix.Entry;
import org.maxplus.tables.matrix.StarResult;
import org.maxplus.tables.matrix.StarTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "star", description = "Find the longest paths: the Kleene star I ⊕ A ⊕ A² ⊕ …, a dense matrix.")
final class StarCommand extends TaskCommand<StarResult> {
    @Parameters(
            index = "0",
            paramLabel = "A",
            description = "A square table of times, or a row for each arc: From, To, Time.")
    private Path a = Path.of("");

    @Mixin
    private final MatrixFlag form = new MatrixFlag();

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(a);
    }

    @Override
    List<String> tableNames() {
        return List.of(LabelledMatrix.ENTRIES.name(), StarResult.CYCLE.name());
    }

    @Override
    StarResult run(OutputFiles files, Monitor monitor) {
        return StarTask.run(reader.graph(a, null), form.asEntries, reader.decimals(), monitor);
    }

    @Override
    Json json(StarResult result) {
        Json json = form.put(new Json().put("status", result.statusName()), result.star());
        if (result.star() == null) {
            json.put("cycle", fromOne(result.cycle().stream().mapToInt(Entry::row)))
                    .put("cycleLabels", result.cycle().stream().map(Entry::from).toList());
        }
        return json.put("rows", result.nodes());
    }
}
