package org.maxplus.tables.input;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a table apart from its cells. */
public abstract sealed class Table permits RawTable, NumberTable {
    record Facts(
            String name,
            Labels rows,
            Labels columns,
            long missingCells,
            String reading,
            List<String> warnings,
            ReadOptions options,
            BitSet missing) {}

    final Facts facts;
    /** Where the cells are if the table is a list of entries. They are then all in one array. */
    final @Nullable Entries entries;

    Landmarks landmarks;

    Table(Facts facts, @Nullable Entries entries, Landmarks landmarks) {
        this.entries = entries;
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

    /** Whether it lists its entries, so that whatever it does not name is ε. */
    public boolean listsEntries() {
        return entries != null;
    }

    /** Whether those are the arcs of a graph. */
    public boolean listsArcs() {
        return entries != null && entries.areArcs;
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
        return List.copyOf(facts.warnings());
    }

    /** What the user said about reading this table, which also holds for matching it. */
    public ReadOptions options() {
        return facts.options();
    }

    /** The table, row and column of a cell, for a message. The indices count from 0. */
    public String place(int row, int column) {
        // The value of a flag or setting is one cell, under its own name.
        boolean typed =
                rowCount() == 1 && columnCount() == 1 && columns().get(0).equals(name());
        return typed ? name() : Messages.place(name(), row, rows().get(row), column, columns());
    }

    String place(Landmarks.Cell cell) {
        return place(cell.row(), cell.column());
    }
}
