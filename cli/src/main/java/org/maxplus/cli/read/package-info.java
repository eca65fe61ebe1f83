/**
 * Reads delimited files as people and programs save them. Not API.
 *
 * <p>{@code Source} gives the text and {@code Dialect} its delimiter. A {@code Survey} of the first lines decides the
 * {@code Layout} and the {@code Notation}, and the {@code Loader} then reads every cell, checking it against both.
 */
@NullMarked
package org.maxplus.cli.read;

import org.jspecify.annotations.NullMarked;
