/** The Kleene Star node. */
@NullMarked
package org.maxplus.knime.star;

import org.jspecify.annotations.NullMarked;
