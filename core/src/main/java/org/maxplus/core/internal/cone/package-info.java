/** The extreme generators of the cone of all solutions. */
@NullMarked
package org.maxplus.core.internal.cone;

import org.jspecify.annotations.NullMarked;
