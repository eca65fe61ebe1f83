/** JMH benchmarks. {@link org.maxplus.benchmarks.Ratios} runs them and prints how they compare. */
@NullMarked
package org.maxplus.benchmarks;

import org.jspecify.annotations.NullMarked;
