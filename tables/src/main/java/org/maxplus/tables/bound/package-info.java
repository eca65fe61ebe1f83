/** The {@code bound} command and the Iteration Bound node. */
@NullMarked
package org.maxplus.tables.bound;

import org.jspecify.annotations.NullMarked;
