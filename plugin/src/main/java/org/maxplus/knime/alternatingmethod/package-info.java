/** The Alternating Method node. */
@NullMarked
package org.maxplus.knime.alternatingmethod;

import org.jspecify.annotations.NullMarked;
