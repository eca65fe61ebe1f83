package org.maxplus.knime.webui;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;

/** Takes parameters to and from a node's settings, in the form that its dialog reads and writes. */
public final class StoredParameters {
    /** The two lists of a column filter as the dialog left them. Both are empty if it goes by pattern or type. */
    public record ListedColumns(List<String> included, List<String> excluded) {}

    private StoredParameters() {}

    /** The lists of the parameters' filter "columns", which KNIME's public API shows only in the stored settings. */
    public static ListedColumns listed(NodeParameters parameters) {
        NodeSettings stored = new NodeSettings("input");
        save(parameters, stored);
        try {
            NodeSettings filter = stored.getNodeSettings("columns");
            NodeSettings lists = filter.getNodeSettings("manualFilter");
            return filter.getString("mode").equals("MANUAL")
                    ? new ListedColumns(
                            List.of(lists.getStringArray("manuallySelected")),
                            List.of(lists.getStringArray("manuallyDeselected")))
                    : new ListedColumns(List.of(), List.of());
        } catch (InvalidSettingsException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <P extends NodeParameters> P defaults(Class<P> type) {
        return NodeParametersUtil.createSettings(type);
    }

    public static <P extends NodeParameters> P load(Class<P> type, NodeSettingsRO settings)
            throws InvalidSettingsException {
        return NodeParametersUtil.loadSettings(settings, type);
    }

    public static void save(NodeParameters parameters, NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parameters.getClass(), parameters, settings);
    }
}
