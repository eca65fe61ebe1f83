/** The Cycle Time node. */
@NullMarked
package org.maxplus.knime.cycletime;

import org.jspecify.annotations.NullMarked;
