package org.maxplus.knime.onesided;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.maxplus.knime.settings.TwoTables;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class OneSidedSystemParameters extends TwoTables {}
