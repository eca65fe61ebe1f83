/** How good a plan is, and what it costs. */
@NullMarked
package org.maxplus.benchmarks.plan;

import org.jspecify.annotations.NullMarked;
