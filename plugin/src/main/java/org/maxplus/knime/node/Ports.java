package org.maxplus.knime.node;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.maxplus.knime.settings.OneTable;

/** A node's inputs as they are known before it runs. */
public final class Ports {
    private final NodeLayout layout;
    private final @Nullable DataTableSpec[] specs;

    Ports(NodeLayout layout, @Nullable DataTableSpec[] specs) {
        this.layout = layout;
        this.specs = specs;
    }

    /** The columns that the settings choose at a port. A choice that cannot work is an {@code InputException}. */
    public ChosenColumns choose(int port, OneTable settings) {
        return ChosenColumns.of(
                layout.inputNames.get(port),
                Objects.requireNonNull(specs[port]),
                settings.tables().get(port),
                settings.numbers);
    }

    public boolean isConnected(int port) {
        return specs[port] != null;
    }

    /** The columns of every connected port that has settings. */
    List<ChosenColumns> chooseAll(OneTable settings) {
        return IntStream.range(0, settings.tables().size())
                .filter(this::isConnected)
                .mapToObj(port -> choose(port, settings))
                .toList();
    }
}
