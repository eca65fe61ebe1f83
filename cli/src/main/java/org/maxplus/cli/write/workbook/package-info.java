/** Results as an Excel workbook. */
@NullMarked
package org.maxplus.cli.write.workbook;

import org.jspecify.annotations.NullMarked;
