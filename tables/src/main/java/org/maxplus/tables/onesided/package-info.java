/** The {@code one-sided} command and the One-Sided System node. */
@NullMarked
package org.maxplus.tables.onesided;

import org.jspecify.annotations.NullMarked;
