/**
 * The cells of an Excel workbook (ECMA-376), read with the JDK's zip and XML parsers. The small libraries for this
 * tell neither merged cells nor hidden columns, without which a sheet can be misread, and set no limit on size.
 */
@NullMarked
package org.maxplus.cli.read.workbook;

import org.jspecify.annotations.NullMarked;
