/** One call for each command and node: labelled tables in, a report of labelled tables out. */
@NullMarked
package org.maxplus.tables.internal.task;

import org.jspecify.annotations.NullMarked;
