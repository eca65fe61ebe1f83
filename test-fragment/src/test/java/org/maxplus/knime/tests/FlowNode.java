package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node in a {@link Flow}. Ports count from 0, without the flow variable port. */
record FlowNode(NativeNodeContainer container) {
    FlowNode connect(int port, FlowNode source, int sourcePort) {
        manager().addConnection(source.container.getID(), sourcePort + 1, container.getID(), port + 1);
        return this;
    }

    NodeSettings settings() {
        manager().saveNodeSettingsToDefault(container.getID());
        NodeSettings settings = new NodeSettings("node");
        manager().saveNodeSettings(container.getID(), settings);
        return settings;
    }

    FlowNode load(NodeSettings settings) throws InvalidSettingsException {
        manager().loadNodeSettings(container.getID(), settings);
        return this;
    }

    /** Changes a setting that exists, by a path such as {@code "start/seed"}. */
    FlowNode set(String path, Object value) throws InvalidSettingsException {
        return load(with(settings(), path, value));
    }

    /** Switches an optional setting on and gives it a value. */
    FlowNode enable(String path, Object value) throws InvalidSettingsException {
        return load(with(with(settings(), path + "_is_present", true), path, value));
    }

    private static NodeSettings with(NodeSettings settings, String path, Object value) throws InvalidSettingsException {
        List<String> keys = List.of(("model/" + path).split("/"));
        NodeSettings group = groupOf(settings, keys);
        String key = keys.get(keys.size() - 1);
        assertThat(group.keySet()).contains(key);
        if (value instanceof Boolean flag) {
            group.addBoolean(key, flag);
        } else if (value instanceof Integer number) {
            group.addInt(key, number);
        } else if (value instanceof Long number) {
            group.addLong(key, number);
        } else if (value instanceof String[] texts) {
            group.addStringArray(key, texts);
        } else {
            group.addString(key, (String) value);
        }
        return settings;
    }

    /** The group that holds the last of the keys. */
    static NodeSettings groupOf(NodeSettings settings, List<String> keys) throws InvalidSettingsException {
        NodeSettings group = settings;
        for (String key : keys.subList(0, keys.size() - 1)) {
            group = group.getNodeSettings(key);
        }
        return group;
    }

    /** Puts a setting under the control of a flow variable, as the dialog's button does. */
    FlowNode drive(String path, String variable) throws InvalidSettingsException {
        NodeSettings settings = settings();
        NodeSettings group = settings;
        for (String key : ("variables/tree/" + path).split("/")) {
            group = group.containsKey(key) ? group.getNodeSettings(key) : (NodeSettings) group.addNodeSettings(key);
        }
        group.addString("used_variable", variable);
        group.addString("exposed_variable", null);
        settings.getNodeSettings("variables").addString("version", "V_2019_09_13");
        return load(settings);
    }

    FlowNode run() {
        attempt();
        assertThat(isExecuted()).as(message()).isTrue();
        return this;
    }

    /** Runs a node that must not get through, and gives its message. */
    String failure() {
        attempt();
        assertThat(isExecuted()).isFalse();
        return message();
    }

    boolean isExecuted() {
        return container.getNodeContainerState().isExecuted();
    }

    String message() {
        return container.getNodeMessage().getMessage();
    }

    int outputs() {
        return container.getNrOutPorts() - 1;
    }

    DataTableSpec spec(int port) {
        return (DataTableSpec) container.getOutPort(port + 1).getPortObjectSpec();
    }

    /** An output as text: its rows, with only these columns if any are named, and {@code ?} for a missing cell. */
    List<String> rows(int port, String... columns) {
        BufferedDataTable table =
                (BufferedDataTable) container.getOutPort(port + 1).getPortObject();
        int[] chosen = table.getSpec()
                .columnsToIndices(columns.length > 0 ? columns : table.getSpec().getColumnNames());
        List<String> rows = new ArrayList<>();
        try (CloseableRowIterator iterator = table.iterator()) {
            iterator.forEachRemaining(row -> rows.add(
                    IntStream.of(chosen).mapToObj(j -> text(row.getCell(j))).collect(Collectors.joining("|"))));
        }
        return rows;
    }

    String variable(String name) {
        return container
                .getOutPort(0)
                .getFlowObjectStack()
                .getAllAvailableFlowVariables()
                .get(name)
                .getValueAsString();
    }

    String view() throws IOException {
        try (InputStream page = NodeViewManager.getInstance()
                .getPageResourceManager()
                .getPage(NodeWrapper.of(container))
                .getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** What KNIME sends to the browser to draw the dialog. */
    JsonNode dialog() throws IOException {
        String answer = NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(container));
        JsonNode json = new ObjectMapper().readTree(answer);
        assertThat(json.has("result")).as(answer).isTrue();
        return json.get("result");
    }

    /** Hands back a dialog's data, as its Apply button does. */
    FlowNode apply(JsonNode data) throws IOException {
        String answer = NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callApplyDataService(NodeWrapper.of(container), "{\"data\":" + data + ",\"flowVariableSettings\":{}}");
        assertThat(new ObjectMapper().readTree(answer).path("isApplied").asBoolean())
                .as(answer)
                .isTrue();
        return this;
    }

    /** Runs a node, whether or not it gets through. */
    FlowNode attempt() {
        manager().executeUpToHere(container.getID());
        try {
            assertThat(manager().waitWhileInExecution(5, TimeUnit.MINUTES)).isTrue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        return this;
    }

    private WorkflowManager manager() {
        return container.getParent();
    }

    private static String text(DataCell cell) {
        if (cell instanceof DurationValue length) {
            return length.getDuration().toString();
        }
        return cell instanceof DoubleCell number
                ? BigDecimal.valueOf(number.getDoubleValue())
                        .stripTrailingZeros()
                        .toPlainString()
                : cell.toString();
    }
}
