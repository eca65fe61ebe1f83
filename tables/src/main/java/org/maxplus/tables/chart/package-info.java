/** Charts as static, self-contained SVG, the same for the command line and for KNIME's views. Not API. */
@NullMarked
package org.maxplus.tables.chart;

import org.jspecify.annotations.NullMarked;
