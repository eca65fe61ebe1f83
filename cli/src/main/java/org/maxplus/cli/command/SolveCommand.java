package org.maxplus.cli.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.FormFlags;
import org.maxplus.cli.flags.PlotFlag;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.flags.StartFlags;
import org.maxplus.cli.write.CsvTable;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFile;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.Monitor;
import org.maxplus.core.Status;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.solve.Form;
import org.maxplus.tables.solve.Schedule;
import org.maxplus.tables.solve.SolveOptions;
import org.maxplus.tables.solve.SolveResult;
import org.maxplus.tables.solve.SolveTables;
import org.maxplus.tables.solve.SolveTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Find start times x and y with A⊗x = B⊗y, or say why there are none.")
final class SolveCommand extends TaskCommand<SolveResult> {
    private enum MethodName {
        AUTO,
        ALTERNATING
    }

    @Mixin
    private final FormFlags system = new FormFlags();

    @Mixin
    private final StartFlags start = new StartFlags();

    @Option(
            names = "--method",
            order = 3,
            paramLabel = "auto|alternating",
            description = "alternating runs and counts every iteration; auto (the default) may take shortcuts.")
    private MethodName method = MethodName.AUTO;

    @Option(names = "--max-iterations", order = 4, paramLabel = "N", description = "Give up after N iterations.")
    private @Nullable Long maxIterations;

    @Option(names = "--explain", order = 5, description = "Name products that cannot be synchronised together.")
    private boolean explain;

    @Option(names = "--nearest", order = 6, description = "Without an exact schedule, give the nearest one.")
    private boolean nearest;

    @Option(names = "--trace", order = 32, paramLabel = "FILE", description = "Write every iterate, as CSV.")
    private @Nullable Path trace;

    @Mixin
    private final PlotFlag plot = new PlotFlag();

    @Option(names = "--timing", order = 34, description = "Report the time of the start and the solve.")
    private boolean timing;

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(system.a, system.b, system.c, system.d, start.file());
    }

    @Override
    List<String> tableNames() {
        return List.of("solution", "products", "summary");
    }

    @Override
    SolveResult run(OutputFiles files, Monitor monitor) {
        Form form = system.form();
        boolean sameVariables = form != Form.TWO_LINES;
        if (sameVariables && (explain || nearest)) {
            throw new InputException("--explain and --nearest are for A⊗x = B⊗y, and not for --same-variables.");
        }
        Consumer<Chart> picture = plot.open(files);
        OutputFile traceFile = trace == null ? null : files.open(trace);
        SolveOptions options = new SolveOptions(
                start.choice(reader),
                method == MethodName.AUTO,
                maxIterations == null ? OptionalLong.empty() : OptionalLong.of(maxIterations),
                reader.decimals(),
                plot.isGiven(),
                traceFile == null ? null : times -> new CsvTable(traceFile, SolveTables.TRACE.columns(), times));
        List<RawTable> sides = reader.lines(system.a, system.b);
        SolveResult result = sameVariables
                ? SolveTask.sameVariables(
                        sides.get(0),
                        sides.get(1),
                        reader.vector(system.c),
                        reader.vector(system.d),
                        form == Form.INEQUALITY,
                        options,
                        monitor)
                : SolveTask.twoLines(
                        sides.get(0),
                        sides.get(1),
                        options,
                        explain,
                        nearest,
                        options.decimals().orElse(0),
                        monitor);
        picture.accept(result.chart());
        return result;
    }

    @Override
    Json json(SolveResult result) {
        Schedule schedule = result.schedule();
        int products = schedule.products().size();
        Json json = new Json()
                .put("status", result.statusName())
                .put("x", schedule.a().starts())
                .put("y", schedule.b().starts())
                .put("completion", Lists.onDemand(products, schedule::completion))
                .put("iterations", result.iterations())
                .put("bound", result.bound())
                .put("plainCount", result.run().solution().isPlainCount())
                .put("start", result.start().name())
                .put("startedFrom", result.run().solution().startedFromB() ? "B" : "A");
        if (nearest) {
            MaxPlus tolerance = result.diagnosis().tolerance();
            json.put("tolerance", MaxPlus.INFINITY.equals(tolerance) ? null : tolerance)
                    .put("gaps", Lists.onDemand(products, schedule::gap));
        }
        if (result.form() == Form.INEQUALITY) {
            json.put("gaps", Lists.onDemand(products, schedule::gap));
        }
        if (explain) {
            List<Integer> rows = result.diagnosis().conflict();
            json.put("conflict", rows == null ? null : fromOne(rows.stream().mapToInt(row -> row)));
        }
        if (timing) {
            json.put("solveMillis", millis(result));
        }
        return json.put("products", schedule.products())
                .put("machinesA", schedule.a().machines())
                .put("machinesB", schedule.b().machines())
                .put("decidingA", Lists.onDemand(products, schedule.a()::deciding))
                .put("decidingB", Lists.onDemand(products, schedule.b()::deciding));
    }

    @Override
    List<ResultTable> shownTables(SolveResult result) {
        if (!result.hasSchedule()) {
            return List.of();
        }
        ResultTable products = result.productTable().keep(column -> switch (column.name()) {
            case "Gap" -> result.diagnosis().isNearest() || result.form() == Form.INEQUALITY;
            case "In conflict" -> explain && result.status() != Status.SOLVED;
            default -> true;
        });
        return List.of(result.solutionTable(), products);
    }

    @Override
    List<String> verdict(SolveResult result) {
        List<String> sentences = new ArrayList<>(result.sentences());
        if (timing) {
            sentences.add("The start and the solve took " + millis(result) + " ms.");
        }
        boolean unsolvable = result.status() == Status.PARTIAL || result.status() == Status.NO_SOLUTION;
        if (unsolvable && !result.sameVariables() && !explain && !nearest) {
            sentences.add("Add --explain for the products in conflict, and --nearest for the closest schedule.");
        }
        return sentences;
    }

    private static BigDecimal millis(SolveResult result) {
        return BigDecimal.valueOf(result.run().time().toNanos() / 1000, 3);
    }
}
