/** The Max-Plus Product node. */
@NullMarked
package org.maxplus.knime.product;

import org.jspecify.annotations.NullMarked;
