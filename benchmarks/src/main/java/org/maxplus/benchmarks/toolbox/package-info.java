/** All solutions and cycle times, against the libraries that people use for them. */
@NullMarked
package org.maxplus.benchmarks.toolbox;

import org.jspecify.annotations.NullMarked;
