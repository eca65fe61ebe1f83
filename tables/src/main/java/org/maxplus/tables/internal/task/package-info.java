/** What the tasks share. */
@NullMarked
package org.maxplus.tables.internal.task;

import org.jspecify.annotations.NullMarked;
