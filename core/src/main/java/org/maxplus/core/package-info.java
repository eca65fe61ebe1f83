/**
 * Exact max-plus algebra on Hipparchus' interfaces, and solvers for max-linear systems.
 *
 * <p>Every method of this package but {@code equals} throws a {@link org.hipparchus.exception.NullArgumentException}
 * for a null argument. Rows, columns and entries count from 0.
 */
@NullMarked
package org.maxplus.core;

import org.jspecify.annotations.NullMarked;
