/** Cycles and closures. Not API: any release may change them. */
@NullMarked
package org.maxplus.core.internal.graph;

import org.jspecify.annotations.NullMarked;
