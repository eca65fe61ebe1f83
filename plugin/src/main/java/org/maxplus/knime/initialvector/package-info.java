/** The Initial Vector node. */
@NullMarked
package org.maxplus.knime.initialvector;

import org.jspecify.annotations.NullMarked;
