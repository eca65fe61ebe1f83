package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.PlotFlag;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.Monitor;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.cycle.CycleOptions;
import org.maxplus.tables.cycle.CycleResult;
import org.maxplus.tables.cycle.CycleTask;
import org.maxplus.tables.cycle.Eigenspace;
import org.maxplus.tables.cycle.Rate;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "cycle", description = "Find a system's cycle time, its bottleneck and its eigenvectors.")
final class CycleCommand extends TaskCommand<CycleResult> {
    @Parameters(
            index = "0",
            paramLabel = "A",
            description = "A square table of times, or a row for each arc: From, To, Time and perhaps Tokens.")
    private Path a = Path.of("");

    @Option(
            names = "--transit",
            order = 1,
            paramLabel = "FILE",
            description = "The tokens on each arc, as a table like A (default: 1).")
    private @Nullable Path transit;

    @Option(
            names = "--tokens",
            order = 2,
            paramLabel = "COLUMN",
            description = "The column of tokens in a table of arcs (default: detected).")
    private @Nullable String tokens;

    @Option(names = "--flow", order = 3, description = "The arcs follow the work: To waits for From.")
    private boolean flow;

    @Option(
            names = "--max-eigenvectors",
            order = 4,
            paramLabel = "N",
            description = "Give at most N (default: about a million entries).")
    private @Nullable Integer maxEigenvectors;

    @Mixin
    private final PlotFlag plot = new PlotFlag();

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(a, transit);
    }

    @Override
    List<String> tableNames() {
        return CycleResult.TABLES.stream().map(Schema::name).toList();
    }

    @Override
    CycleResult run(OutputFiles files, Monitor monitor) {
        Consumer<Chart> picture = plot.open(files);
        RawTable counts = reader.counts(transit);
        OptionalInt most = maxEigenvectors == null ? OptionalInt.empty() : OptionalInt.of(maxEigenvectors);
        CycleOptions options = new CycleOptions(flow, most, reader.decimals());
        CycleResult result = CycleTask.run(reader.graph(a, tokens), counts, options, monitor);
        picture.accept(result.chart());
        return result;
    }

    @Override
    Json json(CycleResult result) {
        Rate mean = result.mean();
        int[] cycle = result.cycle();
        List<Eigenspace> spaces = result.eigenspaces();
        return new Json()
                .put("status", result.statusName())
                .put("mean", mean == null ? null : mean.fraction())
                .put("meanDecimal", mean == null ? null : mean.decimal())
                .put("cycle", mean == null ? null : fromOne(IntStream.of(cycle)))
                .put(
                        "cycleLabels",
                        mean == null
                                ? null
                                : Lists.onDemand(
                                        cycle.length, k -> result.nodes().get(cycle[k])))
                .put("critical", fromOne(result.criticalNodes()))
                .put("cycleTimes", fractions(result, result.cycleTimes()))
                .put(
                        "eigenvalues",
                        fractions(
                                result,
                                Lists.onDemand(
                                        spaces.size(),
                                        k -> Optional.of(spaces.get(k).value()))))
                .put(
                        "eigenvectors",
                        spaces.stream()
                                .map(space -> fractions(result, space.vector()))
                                .toList())
                .put(
                        "eigenbases",
                        spaces.stream()
                                .map(space -> basis(result, space.basis()))
                                .toList())
                .put("rows", result.nodes());
    }

    private static @Nullable Object basis(CycleResult result, @Nullable List<List<Optional<BigFraction>>> vectors) {
        return vectors == null
                ? null
                : vectors.stream().map(vector -> fractions(result, vector)).toList();
    }

    private static @Nullable Iterable<@Nullable String> fractions(
            CycleResult result, @Nullable List<Optional<BigFraction>> values) {
        return values == null
                ? null
                : () -> values.stream()
                        .<@Nullable String>map(value -> Optional.ofNullable(result.rateOf(value))
                                .map(Rate::fraction)
                                .orElse(null))
                        .iterator();
    }

    /** From the algebra to the bottleneck, which stays in view. The verdict stands for the summary. */
    @Override
    List<ResultTable> shownTables(CycleResult result) {
        List<ResultTable> tables = result.tables();
        boolean allListed = result.eigenspaces().stream().allMatch(space -> space.basis() != null);
        return allListed
                ? List.of(tables.get(4), tables.get(2), tables.get(1))
                : List.of(tables.get(3), tables.get(4), tables.get(2), tables.get(1));
    }
}
