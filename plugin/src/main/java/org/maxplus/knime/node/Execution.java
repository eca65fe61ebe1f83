package org.maxplus.knime.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.maxplus.core.Monitor;
import org.maxplus.knime.settings.NumberSettings;
import org.maxplus.knime.settings.TableSettings;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.chart.HtmlPage;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;

/** One run of a node: it reads the inputs, writes the outputs and gathers the warnings. */
public final class Execution {
    private final NodeLayout layout;
    private final @Nullable BufferedDataTable[] tables;
    private final ExecutionContext context;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();
    FlowOutputs variables = FlowOutputs.NONE;

    @Nullable
    String chartPage;

    Execution(NodeLayout layout, @Nullable BufferedDataTable[] tables, ExecutionContext context) {
        this.layout = layout;
        this.tables = tables;
        this.context = context;
        this.progress = new Progress(context);
    }

    public Monitor monitor() {
        return progress;
    }

    public RawTable read(int port, TableSettings settings, NumberSettings numbers) {
        return new TableReader(ports().choose(port, settings), numbers.missingCells())
                .read(Objects.requireNonNull(tables[port]), progress);
    }

    /** The table at an optional port, if one is connected. */
    public @Nullable RawTable readVectors(int port, NumberSettings numbers) {
        BufferedDataTable table = tables[port];
        if (table == null) {
            return null;
        }
        ChosenColumns columns = ChosenColumns.ofVectors(layout.inputName(port), table.getDataTableSpec());
        return new TableReader(columns, numbers.missingCells()).read(table, progress);
    }

    /** An output whose rows come while the task runs. */
    public TableWriter open(List<Column> columns) {
        return new TableWriter(columns, context, this::warn);
    }

    /** Writes the report's tables, into a list that takes more, and notes its warnings. */
    public List<BufferedDataTable> write(Report report) {
        warnings.addAll(report.reading().warnings());
        List<BufferedDataTable> written = new ArrayList<>();
        for (ResultTable table : report.tables()) {
            TableWriter writer = open(table.columns());
            String task = "writing the " + table.name();
            for (int i = 0; i < table.rows().size(); i++) {
                Monitors.pass(progress, task, i, table.rows().size());
                writer.accept(table.rows().get(i));
            }
            written.add(writer.finish());
        }
        return written;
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

    Ports ports() {
        return new Ports(
                layout,
                Arrays.stream(tables)
                        .map(table -> table == null ? null : table.getDataTableSpec())
                        .toArray(DataTableSpec[]::new));
    }

    /** Whether the node has inputs and all the required ones are empty, as after a filter that lets nothing through. */
    boolean hasNoRows() {
        return tables.length > 0
                && IntStream.range(0, tables.length)
                        .filter(port -> !layout.inputs().get(port).optional())
                        .allMatch(port -> Objects.requireNonNull(tables[port]).size() == 0);
    }
}
