package org.maxplus.tables.input;

import java.util.List;

/** A small table whose columns are known by their headings, such as the limits of a plan. Indices count from 0. */
public interface Records {
    String name();

    /** As written; empty for a column that has none. */
    List<String> headings();

    int size();

    /** A cell as a label or for a message; empty if it is missing. */
    String text(int row, int column);

    /** Where a cell is, for a message; row −1 is the header. */
    String place(int row, int column);

    /** A column of numbers, durations, times of day or dates, as a table of one column with ε for a missing cell. */
    RawTable times(int column);

    /** What was left out or assumed in reading the table. */
    List<String> warnings();
}
