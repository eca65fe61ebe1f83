/** The flags that several commands share. */
@NullMarked
package org.maxplus.cli.flags;

import org.jspecify.annotations.NullMarked;
