/** The {@code cycle} command and the Cycle Time node. */
@NullMarked
package org.maxplus.tables.cycle;

import org.jspecify.annotations.NullMarked;
