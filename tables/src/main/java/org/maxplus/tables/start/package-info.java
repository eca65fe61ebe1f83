/** The {@code start} command and the Initial Vector node, and the choice of a start for any task. */
@NullMarked
package org.maxplus.tables.start;

import org.jspecify.annotations.NullMarked;
