/** The Two-Sided System node. */
@NullMarked
package org.maxplus.knime.twosided;

import org.jspecify.annotations.NullMarked;
