/** What each command and node does, from labelled tables to labelled tables. Not API. */
@NullMarked
package org.maxplus.tables.internal;

import org.jspecify.annotations.NullMarked;
