/** Reports as readable text, JSON and CSV, and files that appear whole or not at all. */
@NullMarked
package org.maxplus.cli.write;

import org.jspecify.annotations.NullMarked;
