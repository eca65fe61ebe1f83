package org.maxplus.knime.settings;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The settings of a node that reads a table at its first port. The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
public abstract class OneTable implements NodeParameters {
    public FirstInput a = new FirstInput();
    public NumberSettings numbers = new NumberSettings();

    /** The settings of the first ports, in their order. */
    public List<TableSettings> tables() {
        return List.of(a);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        numbers.validate();
    }
}
