/** The one descent, its shortcuts, and the searches on top of it. Not API: any release may change them. */
@NullMarked
package org.maxplus.core.internal.solver;

import org.jspecify.annotations.NullMarked;
