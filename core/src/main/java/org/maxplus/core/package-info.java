/** Exact max-plus algebra on Hipparchus' interfaces, and solvers for max-linear systems. */
@NullMarked
package org.maxplus.core;

import org.jspecify.annotations.NullMarked;
