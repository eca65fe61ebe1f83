/** The Synchronised Plan node. */
@NullMarked
package org.maxplus.knime.plan;

import org.jspecify.annotations.NullMarked;
