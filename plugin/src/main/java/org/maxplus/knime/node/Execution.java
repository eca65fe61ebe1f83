package org.maxplus.knime.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.maxplus.core.Monitor;
import org.maxplus.knime.settings.NumberSettings;
import org.maxplus.knime.settings.OneTable;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.chart.HtmlPage;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.Schema;
import org.maxplus.tables.result.TimeScale;

/** One run of a node: it reads the inputs, writes the outputs and gathers the warnings. */
public final class Execution {
    private final NodeLayout layout;
    private final Ports ports;
    private final @Nullable BufferedDataTable[] tables;
    private final ExecutionContext context;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, TableWriter> outputs = new HashMap<>();
    private TimeScale times = TimeScale.PLAIN;
    FlowOutputs variables = FlowOutputs.NONE;

    @Nullable
    String chartPage;

    Execution(NodeLayout layout, Ports ports, @Nullable BufferedDataTable[] tables, ExecutionContext context) {
        this.layout = layout;
        this.ports = ports;
        this.tables = tables;
        this.context = context;
        this.progress = new Progress(context);
    }

    public Monitor monitor() {
        return progress;
    }

    public RawTable read(int port, OneTable settings) {
        return new TableReader(ports.choose(port, settings.tables().get(port)), settings.numbers.missingCells())
                .read(Objects.requireNonNull(tables[port]), progress);
    }

    /** The table at an optional port, if one is connected. */
    public @Nullable RawTable readVectors(int port, NumberSettings numbers) {
        BufferedDataTable table = tables[port];
        if (table == null) {
            return null;
        }
        ChosenColumns columns = ChosenColumns.ofVectors(layout.inputNames.get(port), table.getDataTableSpec());
        return new TableReader(columns, numbers.missingCells()).read(table, progress);
    }

    /** An output whose rows come while the task runs. */
    public Function<TimeScale, Consumer<Row>> open(Schema<?> table) {
        return scale -> {
            times = scale;
            return writer(table.name(), table.columns());
        };
    }

    /** Writes the report's tables, and notes its warnings. */
    void write(Report report) {
        warnings.addAll(report.reading().warnings());
        times = report.reading().times();
        for (ResultTable table : report.tables()) {
            TableWriter writer = writer(table.name(), table.columns());
            String task = "writing the " + table.name();
            for (int i = 0; i < table.rows().size(); i++) {
                Monitors.pass(progress, task, i, table.rows().size());
                writer.accept(table.rows().get(i));
            }
        }
    }

    /** The output of that name, which is empty and has the given columns if nothing has written it. */
    BufferedDataTable finish(String name, @Nullable List<Column> columns) {
        return writer(name, Objects.requireNonNullElse(columns, List.of())).finish();
    }

    private TableWriter writer(String name, List<Column> columns) {
        return outputs.computeIfAbsent(name, unopened -> new TableWriter(columns, times, context, this::warn));
    }

    public void send(FlowOutputs outputs) {
        variables = outputs;
    }

    public void show(Chart chart) {
        chartPage = HtmlPage.of(chart.title(), chart.toSvg());
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** KNIME shows one warning a node. */
    Optional<String> warning() {
        return warnings.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", warnings));
    }

    /** Whether the node has inputs and all the required ones are empty, as after a filter that lets nothing through. */
    boolean hasNoRows() {
        return tables.length > 0
                && IntStream.range(0, tables.length)
                        .filter(port -> !layout.inputTypes.get(port).isOptional())
                        .allMatch(port -> Objects.requireNonNull(tables[port]).size() == 0);
    }
}
