package org.maxplus.knime.node;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
import org.knime.core.node.workflow.VariableType;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;
import org.maxplus.tables.chart.HtmlPage;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.result.Column;

/** What every node does around its one call into the tables module: settings, warnings, errors and the saved chart. */
public final class TaskNodeModel<P extends NodeParameters> extends NodeModel {
    private static final String CHART_FILE = "chart.html";
    private static final String NO_CHART = HtmlPage.of("No chart", "<p>There is nothing to show.</p>");

    private final NodeLayout layout;
    private final Class<P> parametersClass;
    private final NodeTask<P> task;
    private P parameters;
    private volatile @Nullable String chart;

    TaskNodeModel(NodeLayout layout, Class<P> parametersClass, NodeTask<P> task) {
        super(NodeLayout.types(layout.inputs()), NodeLayout.types(layout.outputs()));
        this.layout = layout;
        this.parametersClass = parametersClass;
        this.task = task;
        this.parameters = NodeParametersUtil.createSettings(parametersClass);
    }

    private void push(FlowOutputs variables) {
        variables.texts().forEach((name, value) -> pushFlowVariable(name, VariableType.StringType.INSTANCE, value));
        variables.numbers().forEach((name, value) -> pushFlowVariable(name, VariableType.LongType.INSTANCE, value));
    }

    String chartPage() {
        return Objects.requireNonNullElse(chart, NO_CHART);
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] specs) throws InvalidSettingsException {
        try {
            List<@Nullable List<Column>> outputs = task.outputColumns(new Ports(layout, specs), parameters);
            // So that the dialogs of later nodes offer the variables before this one has run.
            push(task.variablesWithoutResult());
            return outputs.stream()
                    .map(columns -> columns == null ? null : TableWriter.spec(columns))
                    .toArray(DataTableSpec[]::new);
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] tables, ExecutionContext context)
            throws CanceledExecutionException, KNIMEException {
        Execution execution = new Execution(layout, tables, context);
        try {
            List<BufferedDataTable> outputs =
                    execution.hasNoRows() ? emptyOutputs(execution) : task.run(execution, parameters);
            push(execution.variables);
            chart = execution.chartPage;
            execution.warning().ifPresent(this::setWarningMessage);
            return outputs.toArray(BufferedDataTable[]::new);
        } catch (InputException e) {
            throw new KNIMEException(e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new KNIMEException("The work does not fit in KNIME's memory: raise -Xmx in knime.ini.", e);
        } catch (RuntimeException e) {
            // Cancelling also interrupts the thread, which KNIME's tables report in several ways.
            context.checkCanceled();
            throw e;
        }
    }

    private List<BufferedDataTable> emptyOutputs(Execution execution) {
        execution.warn("The input has no rows, so the outputs are empty.");
        execution.send(task.variablesWithoutResult());
        return task.outputColumns(execution.ports(), parameters).stream()
                .map(columns -> execution
                        .open(Objects.requireNonNullElse(columns, List.of()))
                        .finish())
                .toList();
    }

    @Override
    protected void reset() {
        chart = null;
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parametersClass, parameters, settings);
    }

    @Override
    protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        NodeParametersUtil.loadSettings(settings, parametersClass).validate();
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = NodeParametersUtil.loadSettings(settings, parametersClass);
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
