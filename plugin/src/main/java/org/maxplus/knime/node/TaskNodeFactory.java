package org.maxplus.knime.node;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDescription;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.parameters.NodeParameters;
import org.maxplus.knime.webui.WebUiNodeFactory;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.Schema;

/** What is a node's own: its ports and its one call. Its description and dialog are made from its parameters class. */
public abstract class TaskNodeFactory<P extends NodeParameters> extends WebUiNodeFactory<TaskNodeModel<?>> {
    final NodeLayout layout;
    final Class<P> parameters;

    @SuppressWarnings("this-escape") // init() calls only final methods, which read the two fields.
    protected TaskNodeFactory(NodeLayout layout, Class<P> parameters) {
        super(parameters, layout.view != null);
        this.layout = layout;
        this.parameters = parameters;
        init();
    }

    /** The node's one call into the tables module. It is not made if every required input is empty. */
    protected abstract Report run(Execution execution, P settings);

    /** The columns of an output; null if only the data can tell. */
    protected @Nullable List<Column> columns(Schema<?> output, Ports ports, P settings) {
        return output.columns();
    }

    /** The node's flow variables, with the values that they have while there is no result. */
    protected FlowOutputs variablesWithoutResult() {
        return FlowOutputs.NONE;
    }

    @Override
    public final TaskNodeModel<?> createNodeModel() {
        return new TaskNodeModel<>(this);
    }

    @Override
    protected final NodeDescription createNodeDescription() throws IOException {
        return DefaultNodeDescriptionUtil.createNodeDescription(
                layout.name,
                "icon.png",
                layout.inputs,
                layout.outputs,
                layout.summary,
                longDescription(),
                List.of(),
                parameters,
                null,
                layout.view,
                layout.inputs.isEmpty() ? NodeType.Source : NodeType.Manipulator,
                layout.keywords,
                null);
    }

    @Override
    protected final String page(TaskNodeModel<?> model) {
        return model.chartPage();
    }

    private String longDescription() throws IOException {
        try (InputStream text = Objects.requireNonNull(getClass().getResourceAsStream("description.html"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
