package org.maxplus.knime.webui;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.parameters.NodeParameters;

/** A node whose dialog is made from its parameters class, and whose view, if it has one, is a page of HTML. */
public abstract class WebUiNodeFactory<M extends NodeModel> extends NodeFactory<M>
        implements NodeDialogFactory, NodeViewFactory<M> {
    private final Class<? extends NodeParameters> parameters;
    private final boolean hasView;

    /** The subclass calls {@link #init()} once it can describe the node. */
    protected WebUiNodeFactory(Class<? extends NodeParameters> parameters, boolean hasView) {
        super(true);
        this.parameters = parameters;
        this.hasView = hasView;
    }

    /** What the view shows now. */
    protected abstract String page(M model);

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parameters);
    }

    @Override
    public final boolean hasNodeView() {
        return hasView;
    }

    @Override
    protected final int getNrNodeViews() {
        return hasView ? 1 : 0;
    }

    @Override
    public final NodeView createNodeView(M model) {
        return new ChartView(() -> page(model));
    }

    // KNIME still declares its three Swing hooks abstract. They are declined here as DefaultNodeFactory declines them.

    @Override
    @SuppressWarnings({"removal", "deprecation"})
    public final org.knime.core.node.@Nullable NodeView<M> createNodeView(int index, M model) {
        return null;
    }

    @Override
    @SuppressWarnings("removal")
    protected final boolean hasDialog() {
        return false;
    }

    @Override
    @SuppressWarnings({"removal", "deprecation"})
    protected final @Nullable NodeDialogPane createNodeDialogPane() {
        return null;
    }
}
