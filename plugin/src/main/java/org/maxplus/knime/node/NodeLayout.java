package org.maxplus.knime.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.node.impl.description.PortDescription;

/**
 * What a node shows of itself. Its icon and its long description are the resources {@code icon.png} and
 * {@code description.html} in its factory's package.
 *
 * @param view what the node's chart shows, if it has one
 */
public record NodeLayout(
        String name,
        String summary,
        List<Port> inputs,
        List<Port> outputs,
        @Nullable String view,
        List<String> keywords) {

    /** A table port. Messages call it by its name. */
    public record Port(String name, String description, boolean optional) {
        public static Port of(String name, String description) {
            return new Port(name, description, false);
        }

        public static Port optional(String name, String description) {
            return new Port(name, description, true);
        }
    }

    static PortType[] types(List<Port> ports) {
        return ports.stream()
                .map(port -> port.optional() ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE)
                .toArray(PortType[]::new);
    }

    static List<PortDescription> descriptions(List<Port> ports) {
        return ports.stream()
                .map(port -> PortDescription.fixedPort(port.name(), port.description()))
                .toList();
    }

    String inputName(int port) {
        return "Port " + inputs.get(port).name();
    }
}
