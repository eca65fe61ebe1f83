/** The {@code solve} command, and the Alternating Method and Two-Sided System nodes. */
@NullMarked
package org.maxplus.tables.solve;

import org.jspecify.annotations.NullMarked;
