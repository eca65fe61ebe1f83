/** The commands and their flags. */
@NullMarked
package org.maxplus.cli.command;

import org.jspecify.annotations.NullMarked;
