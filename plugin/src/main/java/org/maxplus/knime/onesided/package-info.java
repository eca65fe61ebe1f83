/** The One-Sided System node. */
@NullMarked
package org.maxplus.knime.onesided;

import org.jspecify.annotations.NullMarked;
