/** The picture of a graph and its critical cycle. */
@NullMarked
package org.maxplus.tables.internal.cyclechart;

import org.jspecify.annotations.NullMarked;
