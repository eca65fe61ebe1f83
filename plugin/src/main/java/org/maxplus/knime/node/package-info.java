/** What all nodes share: their factory and model, and the way between KNIME's tables and ours. */
@NullMarked
package org.maxplus.knime.node;

import org.jspecify.annotations.NullMarked;
