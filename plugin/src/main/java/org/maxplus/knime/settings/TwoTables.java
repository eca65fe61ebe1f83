package org.maxplus.knime.settings;

import java.util.List;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The settings of a node that reads tables at its first two ports. */
@LoadDefaultsForAbsentFields
public abstract class TwoTables extends OneTable {
    public SecondInput b = new SecondInput();

    @Override
    public List<TableSettings> tables() {
        return List.of(a, b);
    }
}
