/** How time grows with the size of a system that is mostly ε. */
@NullMarked
package org.maxplus.benchmarks.sparse;

import org.jspecify.annotations.NullMarked;
