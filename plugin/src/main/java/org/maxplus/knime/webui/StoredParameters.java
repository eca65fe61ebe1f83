package org.maxplus.knime.webui;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;

/** Takes parameters to and from a node's settings, in the form that its dialog reads and writes. */
public final class StoredParameters {
    private StoredParameters() {}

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
