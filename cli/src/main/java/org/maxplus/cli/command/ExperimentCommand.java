package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.PlotFlag;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.Monitor;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.experiment.ExperimentOptions;
import org.maxplus.tables.experiment.ExperimentResult;
import org.maxplus.tables.experiment.ExperimentTask;
import org.maxplus.tables.experiment.IterationTally;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "experiment", description = "Compare start vectors on random systems, as in the paper's Section 5.")
final class ExperimentCommand extends TaskCommand<ExperimentResult> {
    /** The screen gets a short form of the paper's Table 1, and {@code --out} all of it. */
    private static final int ROWS_SHOWN = 10;

    private static final Set<String> COLUMNS_SHOWN =
            Set.of("Matrix", "Bound", "Random bounds", "Beaten", "More than half", "Best", "Second best");

    @Option(names = "--size", order = 1, paramLabel = "N", description = "Rows and columns (default: 3).")
    private int size = 3;

    @Option(names = "--range", order = 2, paramLabel = "R", description = "Entries from -R to R (default: 10).")
    private long range = 10;

    @Option(names = "--matrices", order = 3, paramLabel = "N", description = "How many (default: 10000).")
    private int matrices = 10_000;

    @Option(names = "--vectors", order = 4, paramLabel = "N", description = "Random starts for each (default: 10).")
    private int vectors = 10;

    @Option(
            names = "--seed",
            order = 5,
            paramLabel = "N",
            description = "The same seed gives the same run (default: 1).")
    private long seed = 1;

    @Mixin
    private final PlotFlag plot = new PlotFlag();

    private final List<Row> firstRows = new ArrayList<>();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.empty();
    }

    @Override
    List<String> tableNames() {
        return List.of("totals", "iterations");
    }

    @Override
    ExperimentResult run(OutputFiles files, Monitor monitor) {
        ExperimentOptions options = new ExperimentOptions(size, range, matrices, vectors, seed);
        Consumer<Chart> picture = plot.open(files);
        Consumer<Row> rows = row -> {
            if (firstRows.size() < ROWS_SHOWN) {
                firstRows.add(row);
            }
        };
        ExperimentResult result =
                ExperimentTask.run(options, rows.andThen(streamTable(ExperimentResult.MATRICES)), monitor);
        picture.accept(result.chart());
        return result;
    }

    @Override
    Json json(ExperimentResult result) {
        ExperimentResult.Totals totals = result.totals();
        return new Json()
                .put("matrices", totals.matrices())
                .put("atLeastHalf", totals.atLeastHalf())
                .put("moreThanHalf", totals.moreThanHalf())
                .put("best", totals.best())
                .put("secondBest", totals.secondBest())
                .put("leastBoundReached", totals.leastBoundReached())
                .put(
                        "starts",
                        result.starts().stream().map(ExperimentCommand::start).toList());
    }

    private static Json start(IterationTally tally) {
        return new Json()
                .put("start", tally.start())
                .put("solvable", tally.solvable().systems())
                .put("meanSolvable", tally.solvable().mean())
                .put("mostSolvable", tally.solvable().most())
                .put("unsolvable", tally.unsolvable().systems())
                .put("meanUnsolvable", tally.unsolvable().mean())
                .put("mostUnsolvable", tally.unsolvable().most())
                .put("meanBound", tally.meanBound());
    }

    @Override
    List<ResultTable> shownTables(ExperimentResult result) {
        ResultTable first = new ResultTable("matrices", ExperimentResult.MATRICES.columns(), firstRows)
                .keep(column -> COLUMNS_SHOWN.contains(column.name()));
        return Stream.concat(Stream.of(first), result.tables().stream()).toList();
    }
}
