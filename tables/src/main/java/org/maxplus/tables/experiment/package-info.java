/** The {@code experiment} command and the Start Vector Experiment node. */
@NullMarked
package org.maxplus.tables.experiment;

import org.jspecify.annotations.NullMarked;
