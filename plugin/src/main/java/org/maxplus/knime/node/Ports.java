package org.maxplus.knime.node;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.maxplus.knime.settings.TableSettings;
import org.maxplus.tables.input.InputException;

/** A node's inputs as they are known before it runs. */
public final class Ports {
    private final NodeLayout layout;
    private final @Nullable DataTableSpec[] specs;

    Ports(NodeLayout layout, @Nullable DataTableSpec[] specs) {
        this.layout = layout;
        this.specs = specs;
    }

    /** The columns that the settings choose at a port. A choice that cannot work is an {@link InputException}. */
    public ChosenColumns choose(int port, TableSettings settings) {
        return ChosenColumns.of(layout.inputNames.get(port), Objects.requireNonNull(specs[port]), settings);
    }
}
