/** All the solutions of a two-sided system. */
@NullMarked
package org.maxplus.tables.solutions;

import org.jspecify.annotations.NullMarked;
