/** The commands and their flags. */
@NullMarked
package org.maxplus.cli.internal.command;

import org.jspecify.annotations.NullMarked;
