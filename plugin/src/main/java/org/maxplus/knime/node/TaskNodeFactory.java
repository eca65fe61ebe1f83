package org.maxplus.knime.node;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.parameters.NodeParameters;

/**
 * Gives a node its description and its dialog, both made from its parameters class.
 *
 * <p>KNIME's {@code DefaultNodeFactory} cannot serve here: its model has no way to push flow variables, and its view's
 * page cannot depend on the node's result.
 */
public abstract class TaskNodeFactory extends NodeFactory<TaskNodeModel<?>> implements NodeDialogFactory {
    private final NodeLayout layout;
    private final Class<? extends NodeParameters> parameters;
    private final Supplier<TaskNodeModel<?>> models;

    protected <P extends NodeParameters> TaskNodeFactory(NodeLayout layout, Class<P> parameters, NodeTask<P> task) {
        // The description is made later, by init(), once the fields are set.
        super(true);
        this.layout = layout;
        this.parameters = parameters;
        this.models = () -> new TaskNodeModel<>(layout, parameters, task);
        init();
    }

    @Override
    public final TaskNodeModel<?> createNodeModel() {
        return models.get();
    }

    @Override
    protected final NodeDescription createNodeDescription() throws IOException {
        List<String> keywords = new ArrayList<>(List.of("max-plus", "tropical"));
        keywords.addAll(layout.keywords());
        return DefaultNodeDescriptionUtil.createNodeDescription(
                layout.name(),
                "icon.png",
                NodeLayout.descriptions(layout.inputs()),
                NodeLayout.descriptions(layout.outputs()),
                layout.summary(),
                longDescription(),
                List.of(),
                parameters,
                null,
                layout.view(),
                layout.inputs().isEmpty() ? NodeType.Source : NodeType.Manipulator,
                keywords,
                null);
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parameters);
    }

    @Override
    protected final int getNrNodeViews() {
        return layout.view() == null ? 0 : 1;
    }

    // KNIME still declares its three Swing hooks abstract. They are declined here as DefaultNodeFactory declines them.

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

    @Override
    @SuppressWarnings({"removal", "deprecation"})
    public final org.knime.core.node.@Nullable NodeView<TaskNodeModel<?>> createNodeView(
            int index, TaskNodeModel<?> model) {
        return null;
    }

    private String longDescription() throws IOException {
        try (InputStream text = Objects.requireNonNull(getClass().getResourceAsStream("description.html"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
