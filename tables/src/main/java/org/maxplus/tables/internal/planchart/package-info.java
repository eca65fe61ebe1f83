/** The picture of a plan: its products' waits and due dates, and its machines' starts and limits. */
@NullMarked
package org.maxplus.tables.internal.planchart;

import org.jspecify.annotations.NullMarked;
