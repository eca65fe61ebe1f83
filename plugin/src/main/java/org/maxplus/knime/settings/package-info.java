/** Groups of settings that several dialogs share. Field and constant names are stored in users' workflows. */
@NullMarked
package org.maxplus.knime.settings;

import org.jspecify.annotations.NullMarked;
