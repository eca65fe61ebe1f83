/** What its heading and its sum say about a row or a column. Not API. */
@NullMarked
package org.maxplus.tables.input.clues;

import org.jspecify.annotations.NullMarked;
