/**
 * What each command and node does, from labelled tables to labelled tables. Not API.
 *
 * <p>A caller builds its tables with {@code input}, makes one call to a task's package, and shows what comes back
 * through {@code result} and {@code chart}. Nothing under {@code internal} is for another module.
 */
@NullMarked
package org.maxplus.tables;

import org.jspecify.annotations.NullMarked;
