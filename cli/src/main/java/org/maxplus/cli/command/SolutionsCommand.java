package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.FormFlags;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.DoubleDescription;
import org.maxplus.core.Monitor;
import org.maxplus.core.Status;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.solutions.SolutionsOptions;
import org.maxplus.tables.solutions.SolutionsResult;
import org.maxplus.tables.solutions.SolutionsTask;
import org.maxplus.tables.solutions.Variables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solutions", description = "List the generators of all solutions of a two-sided system.")
final class SolutionsCommand extends TaskCommand<SolutionsResult> {
    @Mixin
    private final FormFlags system = new FormFlags();

    @Option(
            names = "--max-generators",
            order = 11,
            paramLabel = "N",
            description = "Give up when more than N are needed after some row; ${DEFAULT-VALUE} by default.")
    private int maxGenerators = DoubleDescription.DEFAULT_MAX_GENERATORS;

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(system.a, system.b, system.c, system.d);
    }

    @Override
    List<String> tableNames() {
        return List.of("generators", "points", "summary");
    }

    @Override
    SolutionsResult run(OutputFiles files, Monitor monitor) {
        SolutionsOptions options = new SolutionsOptions(system.form(), maxGenerators, reader.decimals());
        List<RawTable> sides = reader.lines(system.a, system.b);
        return SolutionsTask.run(
                sides.get(0), sides.get(1), reader.vector(system.c), reader.vector(system.d), options, monitor);
    }

    @Override
    Json json(SolutionsResult result) {
        boolean complete = result.status() != Status.UNDECIDED;
        Json json = new Json()
                .put("status", result.statusName())
                .put("count", complete ? result.generators().size() : null)
                .put("generators", complete ? result.generators() : null);
        if (result.constants()) {
            json.put("points", complete ? result.points() : null);
        }
        Variables machines = result.variables();
        return json.put("machinesA", machines.onA())
                .put("machinesB", machines.onB() == null ? machines.onA() : machines.onB());
    }

    @Override
    List<ResultTable> shownTables(SolutionsResult result) {
        return List.of(result.pointTable(), result.generatorTable());
    }

    @Override
    List<String> verdict(SolutionsResult result) {
        return result.status() == Status.UNDECIDED
                ? Lists.append(result.sentences(), "Raise the limit with --max-generators.")
                : result.sentences();
    }
}
