/** The {@code multiply} and {@code star} commands, and the Max-Plus Product and Kleene Star nodes. */
@NullMarked
package org.maxplus.tables.matrix;

import org.jspecify.annotations.NullMarked;
