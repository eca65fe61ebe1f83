/** From the bytes of a delimited file to its cells. */
@NullMarked
package org.maxplus.cli.read.text;

import org.jspecify.annotations.NullMarked;
