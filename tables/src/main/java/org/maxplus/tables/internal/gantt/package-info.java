/** The chart of a schedule on two lines. */
@NullMarked
package org.maxplus.tables.internal.gantt;

import org.jspecify.annotations.NullMarked;
