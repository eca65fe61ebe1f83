package org.maxplus.tables.input.cells;

/** Where a sheet's cells come from, as far as that bears on what they mean. */
public enum Medium {
    /** Text with commas between its cells, or with no delimiter at all. */
    COMMAS,
    SEMICOLONS,
    /** Text with blanks between its cells, where the words of a title are cells too. */
    SPACES,
    /** Text with tabs or any other delimiter, which goes with either decimal mark. */
    TABS,
    /** Its rows are all equally long, and those that are left out are empty. */
    WORKBOOK,
    /** Its first row is the header, and every later one is a row of the table. */
    TYPED_TABLE;

    public boolean isText() {
        return this != WORKBOOK && this != TYPED_TABLE;
    }
}
