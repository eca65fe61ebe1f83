package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.PlotFlag;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.Monitor;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.plan.PlanOptions;
import org.maxplus.tables.plan.PlanReport;
import org.maxplus.tables.plan.PlanTask;
import org.maxplus.tables.plan.PlannedMachine;
import org.maxplus.tables.plan.PlannedProduct;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.ResultTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = "Find when to start each machine, so that the halves of each product wait least for each other.",
        exitCodeList = {"0:planned", "1:the limits conflict", "2:bad input", "70:a fault in this program"})
final class PlanCommand extends TaskCommand<PlanReport> {
    private static final int ROWS_ON_A_SCREEN = 30;

    /** What the screen leaves to {@code --out}. */
    private static final Set<String> NOT_SHOWN = Set.of("State", "In conflict");

    @Parameters(index = "0", paramLabel = "A", description = "Line A's times: a row a product, a column a machine.")
    private Path a = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "B",
            description = "Line B's times, unless A is a workbook or a long table with both lines.")
    private @Nullable Path b;

    @Option(
            names = "--products",
            order = 1,
            paramLabel = "FILE",
            description = "Limits in the columns Product; Due; Tolerance, or Min gap and Max gap.")
    private @Nullable Path products;

    @Option(
            names = "--machines",
            order = 2,
            paramLabel = "FILE",
            description = "Limits in the columns Line; Machine; Earliest; Latest.")
    private @Nullable Path machines;

    @Option(
            names = "--tolerance",
            order = 3,
            paramLabel = "T",
            description = "The longest wait of every product that has no limit of its own.")
    private @Nullable String tolerance;

    @Option(
            names = "--start-at",
            order = 4,
            paramLabel = "TIME",
            description =
                    "The earliest start of every machine that has none of its own, such as 06:00 or 2027-03-01T06:00 (default: 0).")
    private @Nullable String startAt;

    @Option(
            names = "--just-in-time",
            order = 5,
            description = "Finish as late as the due dates allow, and not as early as possible.")
    private boolean justInTime;

    @Mixin
    private final PlotFlag plot = new PlotFlag();

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(a, b, products, machines);
    }

    @Override
    List<String> tableNames() {
        return List.of("machines", "products", "summary");
    }

    @Override
    PlanReport run(OutputFiles files, Monitor monitor) {
        Consumer<Chart> picture = plot.open(files);
        Records productLimits = reader.records(products);
        Records machineLimits = reader.records(machines);
        List<Records> sheets = reader.limitSheets(a);
        List<RawTable> lines = reader.lines(a, b);
        PlanOptions options = new PlanOptions(
                productLimits,
                machineLimits,
                sheets,
                reader.time("--tolerance", tolerance),
                reader.time("--start-at", startAt),
                justInTime,
                reader.decimals());
        PlanReport report = PlanTask.run(lines.get(0), lines.get(1), options, monitor);
        picture.accept(report.chart());
        return report;
    }

    @Override
    Json json(PlanReport report) {
        List<PlannedProduct> made = report.products();
        Json json = new Json().put("status", report.statusName());
        return (report.isPlanned() ? withPlan(json, report) : json.put("conflict", conflict(report)))
                .put("products", made.stream().map(PlannedProduct::name).toList())
                .put("machinesA", report.lineA().machines())
                .put("machinesB", report.lineB().machines());
    }

    private static Json withPlan(Json json, PlanReport report) {
        List<PlannedProduct> made = report.products();
        PlanReport.PlanTotals totals = report.totals();
        return json.put("x", report.lineA().starts())
                .put("y", report.lineB().starts())
                .put("gaps", made.stream().map(PlannedProduct::gap).toList())
                .put("tolerance", totals.tolerance())
                .put("lateness", totals.lateness())
                .put("finish", totals.finish())
                .put("longestWait", totals.longestWait())
                .put("totalWait", totals.totalWait())
                .put("completionA", report.lineA().completions())
                .put("completionB", report.lineB().completions())
                .put("lateBy", made.stream().map(PlannedProduct::lateness).toList())
                .put("decidingA", made.stream().map(PlannedProduct::decidingA).toList())
                .put("decidingB", made.stream().map(PlannedProduct::decidingB).toList());
    }

    private static Json conflict(PlanReport report) {
        List<PlannedMachine> all = report.machines();
        int onA = report.lineA().machines().size();
        return new Json()
                .put("products", numbersOf(report.products(), PlannedProduct::inConflict))
                .put("machinesA", numbersOf(all.subList(0, onA), PlannedMachine::inConflict))
                .put("machinesB", numbersOf(all.subList(onA, all.size()), PlannedMachine::inConflict));
    }

    private static <T> List<Integer> numbersOf(List<T> all, Predicate<T> wanted) {
        return fromOne(IntStream.range(0, all.size()).filter(i -> wanted.test(all.get(i))));
    }

    /** Without the columns that hold nothing, such as due dates where there are none. */
    @Override
    List<ResultTable> shownTables(PlanReport report) {
        if (!report.isPlanned()) {
            return List.of();
        }
        boolean sameEarliest = report.machines().stream()
                        .map(PlannedMachine::earliest)
                        .distinct()
                        .limit(2)
                        .count()
                == 1;
        return Stream.of(report.machineTable(), report.productTable())
                .map(table -> table.keep(column -> !NOT_SHOWN.contains(column.name())
                        && isFilled(table, column)
                        && !(sameEarliest && column.name().equals("Earliest"))))
                .toList();
    }

    private static boolean isFilled(ResultTable table, Column column) {
        int index = table.columns().indexOf(column);
        return table.rows().stream().anyMatch(row -> row.get(index) != null);
    }

    /** The outcome comes first, and again at the end if the tables have pushed it out of view. */
    @Override
    void print(Terminal terminal, PlanReport report) {
        terminal.printLines(report.sentences());
        terminal.out().println();
        terminal.printTables(shownTables(report), report.reading().times());
        terminal.printReading(report.reading());
        if (report.isPlanned() && report.products().size() + report.machines().size() > ROWS_ON_A_SCREEN) {
            terminal.printLines(List.of("", report.sentences().get(0)));
        }
    }
}
