/** From the cells of a file or a KNIME table to exact numbers, with messages that name the cell. Not API. */
@NullMarked
package org.maxplus.tables.input;

import org.jspecify.annotations.NullMarked;
