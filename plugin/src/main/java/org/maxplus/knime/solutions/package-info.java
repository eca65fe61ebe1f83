/** The All Solutions node. */
@NullMarked
package org.maxplus.knime.solutions;

import org.jspecify.annotations.NullMarked;
