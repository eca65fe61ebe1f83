package org.maxplus.tables.input;

import java.util.List;

/** What is known of a table apart from its cells. */
public abstract sealed class Table permits RawTable, NumberTable {
    record Facts(String name, Labels rows, Labels columns, long missingCells, String reading, List<String> warnings) {}

    final Facts facts;
    final Landmarks landmarks;

    Table(Facts facts, Landmarks landmarks) {
        this.facts = facts;
        this.landmarks = landmarks;
    }

    /** What messages call this table: a file's path, or a node's port. */
    public String name() {
        return facts.name();
    }

    public Labels rows() {
        return facts.rows();
    }

    public Labels columns() {
        return facts.columns();
    }

    public int rowCount() {
        return rows().size();
    }

    public int columnCount() {
        return columns().size();
    }

    /** How many missing cells were read as ε. */
    public long missingCells() {
        return facts.missingCells();
    }

    /** One line on how the table was read, or nothing. */
    public String reading() {
        return facts.reading();
    }

    public List<String> warnings() {
        return facts.warnings();
    }

    /** The table, row and column of a cell, for a message. The indices count from 0. */
    public String place(int row, int column) {
        return Messages.place(name(), row, rows().get(row), column, columns());
    }

    String place(Landmarks.Cell cell) {
        return place(cell.row(), cell.column());
    }
}
