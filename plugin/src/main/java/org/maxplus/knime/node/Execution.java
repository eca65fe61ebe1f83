package org.maxplus.knime.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.maxplus.core.Monitor;
import org.maxplus.knime.settings.NumberSettings;
import org.maxplus.knime.settings.OneTable;
import org.maxplus.knime.settings.TwoTables;
import org.maxplus.tables.Monitors;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.chart.HtmlPage;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.layout.TableLayout;
import org.maxplus.tables.input.layout.TableLayout.Use;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.Schema;
import org.maxplus.tables.result.TimeScale;

/** One run of a node: it reads the inputs, writes the outputs and gathers the warnings. */
public final class Execution {
    /** What a table's cells mean: a method of {@link TableLayout}. */
    public interface Meaning<T> {
        T of(Sheet sheet, ReadOptions options, List<String> rowIds);
    }

    private final NodeLayout layout;
    private final Ports ports;
    private final @Nullable BufferedDataTable[] tables;
    private final ExecutionContext context;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, TableWriter> outputs = new HashMap<>();
    private final Map<Integer, ReadOptions> readSoFar = new HashMap<>();
    private final TimeCells announced;
    private TimeScale times = TimeScale.PLAIN;
    FlowOutputs variables = FlowOutputs.NONE;

    @Nullable
    String chartPage;

    Execution(
            NodeLayout layout,
            Ports ports,
            @Nullable BufferedDataTable[] tables,
            TimeCells announced,
            ExecutionContext context) {
        this.announced = announced;
        this.layout = layout;
        this.ports = ports;
        this.tables = tables;
        this.context = context;
        this.progress = new Progress(context);
    }

    public Monitor monitor() {
        return progress;
    }

    /** The times at a port that has settings. Of a long table with two lines, the second port takes the second. */
    public RawTable read(int port, OneTable settings) {
        return read(port, settings, port == 1 ? Use.LINE_B : Use.LINE_A);
    }

    public RawTable read(int port, OneTable settings, Use use) {
        return read(port, settings, (sheet, options, rowIds) -> TableLayout.table(sheet, use, options, rowIds));
    }

    public <T> T read(int port, OneTable settings, Meaning<T> meaning) {
        return read(port, ports.choose(port, settings), meaning);
    }

    /** A and B: from the first two ports, or from a long table at the first if the second is open. */
    public List<RawTable> readLines(TwoTables settings) {
        if (isConnected(1)) {
            return List.of(read(0, settings), read(1, settings));
        }
        List<RawTable> lines = read(0, settings, TableLayout::lines);
        if (lines.size() < 2) {
            throw new InputException(layout.inputNames.get(0) + " holds one line. Connect the other to "
                    + layout.inputNames.get(1) + ", or give a long table with two lines in a column \"Line\".");
        }
        return lines;
    }

    /** The first guess at an optional port, if it has any rows. */
    public @Nullable RawTable readStarts(int port, NumberSettings numbers) {
        if (isConnected(port) && isEmpty(port)) {
            warn(layout.inputNames.get(port) + " has no rows, so the start that the dialog names was used.");
            return null;
        }
        return readVectors(port, numbers);
    }

    /** The starts or constants at an optional port, if it is connected. */
    public @Nullable RawTable readVectors(int port, NumberSettings numbers) {
        return !isConnected(port)
                ? null
                : read(
                        port,
                        ChosenColumns.ofVectors(layout.inputNames.get(port), spec(port), numbers),
                        (sheet, options, rowIds) -> TableLayout.table(sheet, Use.VALUES, options, rowIds));
    }

    /** The plain numbers at an optional port, whatever unit the times have, if it is connected. */
    public @Nullable RawTable readCounts(int port, NumberSettings numbers) {
        return !isConnected(port)
                ? null
                : read(
                        port,
                        ChosenColumns.all(layout.inputNames.get(port), spec(port), numbers),
                        (sheet, options, rowIds) -> TableLayout.table(sheet, Use.LINE_A, options.forCounts(), rowIds));
    }

    /** The table at an optional port whose columns are known by their headings, if it has any rows. */
    public @Nullable Records readRecords(int port, NumberSettings numbers) {
        return !isConnected(port) || isEmpty(port)
                ? null
                : read(
                        port,
                        ChosenColumns.all(layout.inputNames.get(port), spec(port), numbers),
                        (sheet, options, rowIds) -> TableLayout.records(sheet, options));
    }

    public boolean isConnected(int port) {
        return tables[port] != null;
    }

    private boolean isEmpty(int port) {
        return Objects.requireNonNull(tables[port]).size() == 0;
    }

    private DataTableSpec spec(int port) {
        return Objects.requireNonNull(tables[port]).getDataTableSpec();
    }

    private <T> T read(int port, ChosenColumns chosen, Meaning<T> meaning) {
        warnings.addAll(chosen.warnings());
        if (isEmpty(port)) {
            throw new InputException(chosen.port() + " has no rows, but another input has. To pass over such a case in"
                    + " a loop, put an Empty Table Switch before this node.");
        }
        chosen.requireTimes();
        T read = TableReader.read(Objects.requireNonNull(tables[port]), chosen, progress, meaning);
        // A name to leave out or to keep may be in any input, so it is missed only after the last.
        readSoFar.values().forEach(chosen.options()::addFound);
        readSoFar.put(port, chosen.options());
        if (readSoFar.size()
                == Arrays.stream(tables)
                        .filter(table -> table != null && table.size() > 0)
                        .count()) {
            chosen.options().requireNamesFound("the inputs");
        }
        return read;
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
        if (times.hasUnit() && announced == TimeCells.NUMBERS) {
            warn("The times come out as numbers of seconds. For durations, set \"Unit of plain numbers\".");
        }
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
        return outputs.computeIfAbsent(
                name, unopened -> new TableWriter(columns, times, announced.settled(times), context, this::warn));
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

    /** Whether the node has inputs of times and all are empty, as after a filter that lets nothing through. */
    boolean hasNoRows(int inputsOfTimes) {
        return inputsOfTimes > 0
                && IntStream.range(0, inputsOfTimes).filter(this::isConnected).allMatch(this::isEmpty);
    }
}
