/** The {@code plan} command and the Synchronised Plan node. What it says is in a planner's words, with no algebra. */
@NullMarked
package org.maxplus.tables.plan;

import org.jspecify.annotations.NullMarked;
