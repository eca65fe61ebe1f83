/**
 * All that the extension needs of KNIME beyond its public API: the web UI's internal packages, and three methods that
 * are abstract though marked for removal. If a new KNIME breaks the extension, look here first.
 *
 * <p>The public {@code DefaultNodeFactory} cannot serve instead: its model has no way to push flow variables, and its
 * view's page cannot depend on the node's result.
 */
@NullMarked
package org.maxplus.knime.webui;

import org.jspecify.annotations.NullMarked;
