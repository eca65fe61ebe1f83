/** What is timed in a process of its own, as a user meets it, and the C program that it is held against. */
@NullMarked
package org.maxplus.benchmarks.cold;

import org.jspecify.annotations.NullMarked;
