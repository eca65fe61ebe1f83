/** The Iteration Bound node. */
@NullMarked
package org.maxplus.knime.iterationbound;

import org.jspecify.annotations.NullMarked;
