/** The command line. */
@NullMarked
package org.maxplus.cli;

import org.jspecify.annotations.NullMarked;
