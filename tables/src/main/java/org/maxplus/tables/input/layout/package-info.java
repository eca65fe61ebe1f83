/**
 * The one step that decides what a sheet's cells mean, for the command line and the nodes alike. Not API.
 *
 * <p>{@link org.maxplus.tables.input.layout.TableLayout} applies the rules in the order of docs/input-tables.md:
 * {@code Block} finds the table's rows and {@code HeaderRule} its header, which gives a {@code CellGrid}. That is a
 * {@code LongForm} or a {@code WideForm}; the latter takes its labels by {@code LabelRule} and leaves out other columns
 * and {@code Totals}. A {@code NumberReader} converts what remains.
 */
@NullMarked
package org.maxplus.tables.input.layout;

import org.jspecify.annotations.NullMarked;
