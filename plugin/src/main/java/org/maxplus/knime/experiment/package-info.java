/** The Start Vector Experiment node. */
@NullMarked
package org.maxplus.knime.experiment;

import org.jspecify.annotations.NullMarked;
