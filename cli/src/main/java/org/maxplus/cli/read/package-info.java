/**
 * Turns files into cells, with a small reader for each format. What the cells mean is decided in the tables. Not API.
 */
@NullMarked
package org.maxplus.cli.read;

import org.jspecify.annotations.NullMarked;
