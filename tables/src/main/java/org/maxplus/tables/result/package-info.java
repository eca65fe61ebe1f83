/** Tables of results, which the command line prints and the nodes put on their ports. */
@NullMarked
package org.maxplus.tables.result;

import org.jspecify.annotations.NullMarked;
