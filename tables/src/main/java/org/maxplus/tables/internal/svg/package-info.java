/** What every chart is drawn with: shapes, text that fits, axes and colours. */
@NullMarked
package org.maxplus.tables.internal.svg;

import org.jspecify.annotations.NullMarked;
