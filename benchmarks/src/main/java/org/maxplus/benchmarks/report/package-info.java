/** Runs the benchmarks and prints their ratios. */
@NullMarked
package org.maxplus.benchmarks.report;

import org.jspecify.annotations.NullMarked;
