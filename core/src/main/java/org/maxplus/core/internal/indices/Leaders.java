package org.maxplus.core.internal.indices;

import java.util.Arrays;

/** For each row a machine that decides its completion, and for each machine a linked list of the rows that it leads. */
public final class Leaders {
    public static final int NONE = -1;

    private final int[] leaders;
    private final int[] firstRows;
    private final int[] nextRows;
    private final int[] previousRows;

    public Leaders(int rows, int machines) {
        leaders = new int[rows];
        firstRows = new int[machines];
        nextRows = new int[rows];
        previousRows = new int[rows];
        Arrays.fill(leaders, NONE);
        Arrays.fill(firstRows, NONE);
    }

    public int of(int row) {
        return leaders[row];
    }

    /** Appends the machine's rows to the first {@code count} in the array, and returns the new count. */
    public int appendRowsOf(int machine, int[] rows, int count) {
        int size = count;
        for (int row = firstRows[machine]; row != NONE; row = nextRows[row]) {
            rows[size++] = row;
        }
        return size;
    }

    public void set(int row, int machine) {
        if (leaders[row] == machine) {
            return;
        }
        if (leaders[row] != NONE) {
            join(leaders[row], previousRows[row], nextRows[row]);
        }
        leaders[row] = machine;
        if (machine != NONE) {
            join(machine, row, firstRows[machine]);
            join(machine, NONE, row);
        }
    }

    private void join(int machine, int row, int next) {
        if (row == NONE) {
            firstRows[machine] = next;
        } else {
            nextRows[row] = next;
        }
        if (next != NONE) {
            previousRows[next] = row;
        }
    }
}
