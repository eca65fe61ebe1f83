package org.maxplus.knime.webui;

import java.util.Optional;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/** A node's chart, as a page without scripts. */
final class ChartView implements NodeView {
    private final Page.StringSupplier html;

    ChartView(Page.StringSupplier html) {
        this.html = html;
    }

    @Override
    public Page getPage() {
        return Page.create().fromString(html).relativePath("index.html");
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }

    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
        return Optional.empty();
    }

    @Override
    public void validateSettings(NodeSettingsRO settings) {
        // The view has no settings.
    }

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO settings) {
        // The view has no settings.
    }
}
