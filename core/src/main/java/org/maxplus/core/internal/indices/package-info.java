/** Sets, heaps and lists of row and column numbers, without boxing. Not API: any release may change them. */
@NullMarked
package org.maxplus.core.internal.indices;

import org.jspecify.annotations.NullMarked;
