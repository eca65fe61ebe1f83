/** Kernels and engines on raw arrays. Not API: any release may change them. */
@NullMarked
package org.maxplus.core.internal;

import org.jspecify.annotations.NullMarked;
