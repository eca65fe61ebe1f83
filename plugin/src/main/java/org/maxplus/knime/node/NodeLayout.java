package org.maxplus.knime.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.node.impl.description.PortDescription;
import org.maxplus.tables.result.Schema;

/**
 * What a node shows of itself. Its icon and its long description are the resources {@code icon.png} and
 * {@code description.html} in its factory's package.
 */
public final class NodeLayout {
    final String name;
    final List<PortDescription> inputs = new ArrayList<>();
    final List<PortType> inputTypes = new ArrayList<>();
    final List<String> inputNames = new ArrayList<>();
    final List<PortDescription> outputs = new ArrayList<>();
    final List<Schema<?>> tables = new ArrayList<>();
    final List<String> keywords = new ArrayList<>(List.of("max-plus", "tropical"));
    String summary = "";
    boolean takesDates;

    @Nullable
    String view;

    public NodeLayout(String name) {
        this.name = name;
    }

    public NodeLayout summary(String sentence) {
        summary = sentence;
        return this;
    }

    /** Messages call a port by its name. */
    public NodeLayout input(String port, String description) {
        return input(port, description, BufferedDataTable.TYPE);
    }

    public NodeLayout optionalInput(String port, String description) {
        return input(port, description, BufferedDataTable.TYPE_OPTIONAL);
    }

    /** A port for one table of the task's report. */
    public NodeLayout output(Schema<?> table, String port, String description) {
        tables.add(table);
        outputs.add(PortDescription.fixedPort(port, description));
        return this;
    }

    /** What the node's chart shows. */
    public NodeLayout view(String description) {
        view = description;
        return this;
    }

    /** Says that limits which are dates make dates of the output's times. */
    public NodeLayout takesDates() {
        takesDates = true;
        return this;
    }

    public NodeLayout keywords(String... words) {
        keywords.addAll(List.of(words));
        return this;
    }

    private NodeLayout input(String port, String description, PortType type) {
        inputs.add(PortDescription.fixedPort(port, description));
        inputTypes.add(type);
        inputNames.add("Port " + port);
        return this;
    }
}
