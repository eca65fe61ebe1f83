/** Exact numbers, the grids that hold them, and their kernels. Not API: any release may change them. */
@NullMarked
package org.maxplus.core.internal.storage;

import org.jspecify.annotations.NullMarked;
