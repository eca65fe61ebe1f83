package org.maxplus.knime.node;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.VariableType;
import org.knime.node.parameters.NodeParameters;
import org.maxplus.knime.settings.OneTable;
import org.maxplus.knime.webui.StoredParameters;
import org.maxplus.tables.chart.HtmlPage;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.result.Column;

/** What every node does around its one call into the tables module: settings, warnings, errors and the saved chart. */
public final class TaskNodeModel<P extends NodeParameters> extends NodeModel {
    private static final String CHART_FILE = "chart.html";
    private static final String NO_CHART = HtmlPage.of("No chart", "<p>There is nothing to show.</p>");

    private final TaskNodeFactory<P> node;
    private P parameters;
    private volatile @Nullable String chart;

    TaskNodeModel(TaskNodeFactory<P> node) {
        super(
                node.layout.inputTypes.toArray(PortType[]::new),
                node.layout.tables.stream().map(table -> BufferedDataTable.TYPE).toArray(PortType[]::new));
        this.node = node;
        this.parameters = StoredParameters.defaults(node.parameters);
    }

    private void push(FlowOutputs variables) {
        variables.texts().forEach((name, value) -> pushFlowVariable(name, VariableType.StringType.INSTANCE, value));
        variables.numbers().forEach((name, value) -> pushFlowVariable(name, VariableType.LongType.INSTANCE, value));
        variables.integers().forEach((name, value) -> pushFlowVariable(name, VariableType.IntType.INSTANCE, value));
        variables.times().forEach((name, value) -> pushFlowVariable(name, VariableType.DoubleType.INSTANCE, value));
    }

    private List<ChosenColumns> inputs(Ports ports) {
        return parameters instanceof OneTable read ? ports.chooseAll(read) : List.of();
    }

    String chartPage() {
        return Objects.requireNonNullElse(chart, NO_CHART);
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] specs) throws InvalidSettingsException {
        try {
            Ports ports = new Ports(node.layout, specs);
            TimeCells times = TimeCells.expected(inputs(ports), node.layout.takesDates);
            // So that the dialogs of later nodes offer the variables before this one has run.
            push(node.variablesWithoutResult());
            return node.layout.tables.stream()
                    .map(table -> node.columns(table, ports, parameters))
                    .map(columns -> columns == null
                                    || (times == TimeCells.OPEN
                                            && columns.stream().anyMatch(Column::isTime))
                            ? null
                            : TableWriter.spec(columns, times))
                    .toArray(DataTableSpec[]::new);
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] tables, ExecutionContext context)
            throws CanceledExecutionException, KNIMEException {
        Ports ports = new Ports(
                node.layout,
                Arrays.stream(tables)
                        .map(table -> table == null ? null : table.getDataTableSpec())
                        .toArray(DataTableSpec[]::new));
        List<String> doubts = new ArrayList<>();
        try {
            List<ChosenColumns> inputs = inputs(ports);
            inputs.forEach(input -> doubts.addAll(input.warnings()));
            Execution execution = new Execution(
                    node.layout, ports, tables, TimeCells.expected(inputs, node.layout.takesDates), context);
            if (execution.hasNoRows(
                    parameters instanceof OneTable read ? read.tables().size() : 0)) {
                execution.warn("The input has no rows, so the outputs are empty.");
                execution.send(node.variablesWithoutResult());
            } else {
                execution.write(node.run(execution, parameters));
            }
            BufferedDataTable[] outputs = node.layout.tables.stream()
                    .map(table -> execution.finish(table.name(), node.columns(table, ports, parameters)))
                    .toArray(BufferedDataTable[]::new);
            push(execution.variables);
            chart = execution.chartPage;
            execution.warning().ifPresent(this::setWarningMessage);
            return outputs;
        } catch (InputException e) {
            // A column that was let in or left out may well be the cause.
            throw new KNIMEException(
                    String.join(
                            "\n",
                            Stream.concat(Stream.of(e.getMessage()), doubts.stream())
                                    .toList()),
                    e);
        } catch (OutOfMemoryError e) {
            throw new KNIMEException("The work does not fit in KNIME's memory: raise -Xmx in knime.ini.", e);
        } catch (RuntimeException e) {
            // Cancelling also interrupts the thread, which KNIME's tables report in several ways.
            context.checkCanceled();
            throw e;
        }
    }

    @Override
    protected void reset() {
        chart = null;
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {
        StoredParameters.save(parameters, settings);
    }

    @Override
    protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        StoredParameters.load(node.parameters, settings).validate();
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = StoredParameters.load(node.parameters, settings);
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        String page = chart;
        if (page != null) {
            Files.writeString(folder.toPath().resolve(CHART_FILE), page);
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        Path file = folder.toPath().resolve(CHART_FILE);
        chart = Files.exists(file) ? Files.readString(file) : null;
    }
}
