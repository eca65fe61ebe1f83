package org.maxplus.knime.product;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.MatrixSettings;
import org.maxplus.knime.settings.TwoTables;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class ProductParameters extends TwoTables {
    MatrixSettings output = new MatrixSettings();
}
