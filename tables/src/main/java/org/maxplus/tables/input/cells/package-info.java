/** What a file or a KNIME table holds, cell by cell, before anything is known of its layout. Not API. */
@NullMarked
package org.maxplus.tables.input.cells;

import org.jspecify.annotations.NullMarked;
