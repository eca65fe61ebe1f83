package org.maxplus.core.internal.solver;

import java.util.Arrays;
import org.maxplus.core.internal.indices.IndexSet;
import org.maxplus.core.internal.indices.Leaders;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * For each row of M, the columns where m_ij + v_j is largest, and a bound on all the others. As v only falls, the bound
 * stays true, so a row is scanned again only when its maximum or its deadline drops below it. Entries are chosen by
 * their distance below the row's maximum, which a constant added to a row or a column does not change.
 *
 * <p>Each list grows or shrinks until reading it costs about as much as scanning its row.
 */
final class Shortlists {
    private static final int SHORTEST = 16;

    /** A list holds at most one in this many of a long row's entries, which bounds the memory. */
    private static final int SHARE = 8;

    /** An entry costs about this many times as much in a scan and its listing as in a list. */
    private static final int SCAN_COST = 2;

    private static final long WHOLE_ROW = 4 * Units.LIMIT;

    /** Row i has {@code sizes[i]} columns, with their entries. */
    final int[] sizes;

    final int[][] columns;
    final long[][] entries;

    /** No unlisted m_ij + v_j of the row is above this; ε when all are ε. */
    final long[] rest;

    /** What the last {@link #scan} found. */
    final int[] found;

    final long[] foundEntries;

    /** The rows listed anew since the start times were last kept. */
    final IndexSet relisted;

    final int longest;

    private final Grid grid;
    private final long[] starts;

    /** How far below its maximum a scan of the row should look to fill the list. */
    private final long[] depths;

    private final int[] capacities;

    /** The list entries read since the row's last scan. */
    private final long[] reads;

    private int leader;
    private long work;

    Shortlists(Grid grid, long[] starts) {
        this.grid = grid;
        this.starts = starts;
        longest = Math.max(2 * SHORTEST, grid.columns() / SHARE);
        sizes = new int[grid.rows()];
        columns = new int[grid.rows()][];
        entries = new long[grid.rows()][];
        rest = new long[grid.rows()];
        depths = new long[grid.rows()];
        capacities = new int[grid.rows()];
        reads = new long[grid.rows()];
        relisted = new IndexSet(grid.rows());
        found = new int[grid.columns()];
        foundEntries = new long[grid.columns()];
        Arrays.fill(columns, new int[0]);
        Arrays.fill(entries, new long[0]);
    }

    /** Lists a row for the first time; the rows come in order. */
    void open(int row, long completion) {
        // A row that fitted whole says nothing of how deep to look in the next.
        depths[row] = row == 0 || rest[row - 1] == Units.EPSILON ? WHOLE_ROW : depths[row - 1];
        capacities[row] = SHORTEST;
        long floor = floorBelow(row, completion);
        list(row, scan(row, floor), floor);
    }

    /** Puts the row's entries with m_ij + v_j above the floor in {@link #found}, and returns their number. */
    int scan(int row, long floor) {
        work += grid.storedInRow(row);
        return grid.entriesAbove(row, starts, Math.max(floor, Units.BELOW_FINITE_SUMS), found, foundEntries);
    }

    /** How deep to scan a row whose maximum is known to reach the value. */
    long floorBelow(int row, long value) {
        return Math.max(value - depths[row] - 1, Units.BELOW_FINITE_SUMS);
    }

    /** (M ⊗ v)_i. A column that attains it is then the {@link #leader}. */
    long maximum(int row) {
        long best = largestListed(row);
        if (best < rest[row]) {
            long floor = floorBelow(row, best);
            relist(row, scan(row, floor), floor);
            best = largestListed(row);
        }
        return best;
    }

    /** {@link #maximum} when every start time is ε, with no scan. */
    long clear(int row) {
        sizes[row] = 0;
        rest[row] = Units.EPSILON;
        return largestListed(row);
    }

    int leader() {
        return leader;
    }

    void countRead(int row) {
        reads[row] += sizes[row];
        work += sizes[row];
    }

    /** How many entries were read since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    private long largestListed(int row) {
        int[] listed = columns[row];
        long[] values = entries[row];
        int size = sizes[row];
        long best = Units.BELOW_FINITE_SUMS;
        int bestColumn = Leaders.NONE;
        for (int k = 0; k < size; k++) {
            long sum = values[k] + starts[listed[k]];
            bestColumn = sum > best ? listed[k] : bestColumn;
            best = Math.max(best, sum);
        }
        countRead(row);
        leader = bestColumn;
        return Units.settle(best);
    }

    /** Lists the row anew from what a scan with this floor found. */
    void relist(int row, int count, long floor) {
        long scanCost = (long) SCAN_COST * grid.columns();
        if (2 * reads[row] < scanCost) {
            capacities[row] = Math.min(longest, 2 * capacities[row]);
        } else if (reads[row] > 2 * scanCost) {
            capacities[row] = Math.max(SHORTEST, capacities[row] / 2);
        }
        reads[row] = 0;
        relisted.add(row);
        list(row, count, floor);
    }

    private void list(int row, int count, long floor) {
        rest[row] = count == grid.columns() ? Units.BELOW_FINITE_SUMS : floor;
        int size = count > capacities[row] ? thinOut(row, count) : count;
        if (size < capacities[row] / 2 && size == count) {
            depths[row] = Math.min(WHOLE_ROW, 2 * depths[row] + 1);
        }
        if (rest[row] <= Units.BELOW_FINITE_SUMS) {
            rest[row] = Units.EPSILON;
        }
        if (size > columns[row].length) {
            int room = columns[row].length == 0 ? size : capacities[row];
            columns[row] = new int[room];
            entries[row] = new long[room];
        }
        sizes[row] = size;
        System.arraycopy(found, 0, columns[row], 0, size);
        System.arraycopy(foundEntries, 0, entries[row], 0, size);
    }

    /** Cuts the depth until what was found fits the list, and returns how much is left. */
    private int thinOut(int row, int count) {
        long best = Units.BELOW_FINITE_SUMS;
        long worst = Units.TOP;
        for (int k = 0; k < count; k++) {
            long sum = foundEntries[k] + starts[found[k]];
            best = Math.max(best, sum);
            worst = Math.min(worst, sum);
        }
        long depth = Math.min(depths[row], best - worst);
        int size = count;
        while (size > capacities[row] && depth > 0) {
            depth = size > 2 * capacities[row] ? depth / 2 : depth * 2 / 3;
            size = keepAbove(row, size, best - depth - 1);
        }
        depths[row] = depth;
        if (size > capacities[row]) {
            size = keepAbove(row, size, best - 1);
        }
        if (size > capacities[row]) {
            rest[row] = Math.max(rest[row], best);
        }
        return Math.min(size, capacities[row]);
    }

    private int keepAbove(int row, int count, long floor) {
        long unlisted = rest[row];
        int size = 0;
        for (int k = 0; k < count; k++) {
            int column = found[k];
            long entry = foundEntries[k];
            long sum = entry + starts[column];
            found[size] = column;
            foundEntries[size] = entry;
            size += sum > floor ? 1 : 0;
            unlisted = Math.max(unlisted, sum > floor ? unlisted : sum);
        }
        rest[row] = unlisted;
        return size;
    }

    /** Makes the bounds true again after start times rose by up to this much, back to these completions. */
    void allowFor(long rise, long[] completions) {
        for (int k = 0; k < relisted.size(); k++) {
            int row = relisted.get(k);
            rest[row] = rest[row] == Units.EPSILON ? Units.EPSILON : Math.min(completions[row], rest[row] + rise);
        }
        relisted.clear();
    }
}
