package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.layout.TableLayout.Use;
import org.maxplus.tables.onesided.OneSidedResult;
import org.maxplus.tables.onesided.OneSidedTask;
import org.maxplus.tables.result.Lists;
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
        List<RawTable> sides = reader.pair(a, b, Use.VALUES);
        return OneSidedTask.run(sides.get(0), sides.get(1), reader.decimals(), monitor);
    }

    /** With several sets of deadlines x is the matrix X, row by row, and {@code sets} has each set's own answer. */
    @Override
    Json json(OneSidedResult result) {
        List<MaxPlusVector> starts =
                result.sets().stream().map(set -> set.line().starts()).toList();
        List<List<MaxPlus>> rows = Lists.onDemand(
                result.machines().size(),
                j -> starts.stream().map(x -> x.getEntry(j)).toList());
        IntStream unmet =
                result.sets().stream().flatMapToInt(set -> set.unmet().stream().mapToInt(row -> row));
        return new Json()
                .put("status", result.statusName())
                .put("x", starts.size() == 1 ? starts.get(0) : rows)
                .put("unique", result.isUnique())
                .put("unmet", fromOne(unmet.sorted().distinct()))
                .put(
                        "sets",
                        result.sets().stream().map(OneSidedCommand::deadlineSet).toList())
                .put("products", result.products())
                .put("machines", result.machines());
    }

    private static Json deadlineSet(OneSidedResult.DeadlineSet set) {
        return new Json()
                .put("name", set.name())
                .put("status", set.statusName())
                .put("x", set.line().starts())
                .put("unique", set.unique())
                .put("unmet", fromOne(set.unmet().stream().mapToInt(row -> row)))
                .put("completion", set.line().completions())
                .put(
                        "slack",
                        Stream.of(set.slack().toArray())
                                .map(slack -> slack.isFinite() ? slack : null)
                                .toList());
    }

    /** A single set of deadlines needs neither its name nor a summary. */
    @Override
    List<ResultTable> shownTables(OneSidedResult result) {
        if (result.sets().size() > 1) {
            return result.tables();
        }
        return Stream.of(result.solutionTable(), result.productTable())
                .map(table -> table.keep(column -> !column.name().equals(OneSidedResult.SET)))
                .toList();
    }
}
