package org.maxplus.core.internal.solver;

import java.util.Arrays;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * For each row of M, the few columns where m_ij + v_j is largest, and a bound on all the others. As v only falls, the
 * bound stays true, so a row is read again only when its maximum or its deadline drops below it.
 *
 * <p>It also notes which row last lowered each machine: the strategy that a {@link Leap} follows to its end.
 */
final class Shortlists {
    static final int NO_ROW = -1;

    private static final int LONGEST = 16;
    private static final long WHOLE_ROW = 4 * Units.LIMIT;

    /** Row i has {@code sizes[i]} entries from index {@code i * capacity} of {@code columns} and {@code entries}. */
    final int capacity;

    final int[] sizes;
    final int[] columns;
    final long[] entries;

    /** No unlisted m_ij + v_j of the row is above this; ε when all are ε. */
    final long[] rest;

    /** For each machine, the row that last lowered it, and its entry there. */
    final int[] loweredBy;

    final long[] loweringEntry;

    private final Grid grid;
    private final long[] starts;

    /** Where in its list each row has its maximum. */
    private final int[] leaders;

    /** How far below its maximum a scan of the row should look to fill the list. */
    private final long[] depths;

    private final int[] found;
    private final long[] foundEntries;
    private final long[] sums;

    Shortlists(Grid grid, long[] starts, long[] completions) {
        this(grid, starts);
        for (int i = 0; i < grid.rows(); i++) {
            depths[i] = i == 0 ? WHOLE_ROW : depths[i - 1];
            scan(i, completions[i]);
        }
    }

    /** A copy for other start times of equal value, which no row has lowered yet. */
    Shortlists(Shortlists other, long[] starts) {
        this(other.grid, starts);
        System.arraycopy(other.sizes, 0, sizes, 0, sizes.length);
        System.arraycopy(other.columns, 0, columns, 0, columns.length);
        System.arraycopy(other.entries, 0, entries, 0, entries.length);
        System.arraycopy(other.rest, 0, rest, 0, rest.length);
        System.arraycopy(other.leaders, 0, leaders, 0, leaders.length);
        System.arraycopy(other.depths, 0, depths, 0, depths.length);
    }

    private Shortlists(Grid grid, long[] starts) {
        this.grid = grid;
        this.starts = starts;
        capacity = Math.min(LONGEST, grid.columns());
        sizes = new int[grid.rows()];
        columns = new int[Math.multiplyExact(grid.rows(), capacity)];
        entries = new long[columns.length];
        rest = new long[grid.rows()];
        leaders = new int[grid.rows()];
        depths = new long[grid.rows()];
        loweredBy = new int[grid.columns()];
        Arrays.fill(loweredBy, NO_ROW);
        loweringEntry = new long[grid.columns()];
        found = new int[grid.columns()];
        foundEntries = new long[grid.columns()];
        sums = new long[capacity];
    }

    /** Lowers every machine that would finish the row after the deadline. */
    void meet(int row, long deadline) {
        long floor = Math.max(deadline, Units.BELOW_FINITE_SUMS);
        if (deadline < rest[row]) {
            int count = grid.entriesAbove(row, starts, floorBelow(row, deadline), found, foundEntries);
            for (int k = 0; k < count; k++) {
                long entry = foundEntries[k];
                if (entry + starts[found[k]] > floor) {
                    lower(found[k], row, entry, deadline);
                }
            }
            relist(row, count, floorBelow(row, deadline));
            // The row's completion is out of date, so no leader may vouch for it.
            leaders[row] = NO_ROW;
            return;
        }
        for (int at = row * capacity, end = at + sizes[row]; at < end; at++) {
            if (entries[at] + starts[columns[at]] > floor) {
                lower(columns[at], row, entries[at], deadline);
            }
        }
    }

    private void lower(int column, int row, long entry, long deadline) {
        starts[column] = Units.times(deadline, -entry);
        loweredBy[column] = row;
        loweringEntry[column] = entry;
    }

    /** Brings the completions in step with the start times. */
    void update(long[] completions) {
        for (int i = 0; i < completions.length; i++) {
            int leader = leaders[i];
            if (leader == NO_ROW || entries[leader] + starts[columns[leader]] != completions[i]) {
                long best = largestListed(i);
                if (best < rest[i]) {
                    scan(i, best);
                    best = largestListed(i);
                }
                completions[i] = best;
            }
        }
    }

    private long largestListed(int row) {
        long best = Units.EPSILON;
        int leader = NO_ROW;
        for (int at = row * capacity, end = at + sizes[row]; at < end; at++) {
            long sum = entries[at] + starts[columns[at]];
            leader = sum > best ? at : leader;
            best = Math.max(best, sum);
        }
        leaders[row] = leader;
        return Units.settle(best);
    }

    /** Lists the row anew, given a value that its maximum is known to reach. */
    private void scan(int row, long reached) {
        long floor = floorBelow(row, reached);
        relist(row, grid.entriesAbove(row, starts, floor, found, foundEntries), floor);
        leaders[row] = NO_ROW;
    }

    private long floorBelow(int row, long value) {
        return Math.max(value - depths[row] - 1, Units.BELOW_FINITE_SUMS);
    }

    /** Keeps the best of the columns just found, which are all that lie above the floor. */
    private void relist(int row, int count, long floor) {
        int first = row * capacity;
        int size = 0;
        long unlisted = count == grid.columns() ? Units.BELOW_FINITE_SUMS : floor;
        for (int k = 0; k < count; k++) {
            long entry = foundEntries[k];
            long sum = entry + starts[found[k]];
            if (size == capacity) {
                unlisted = Math.max(unlisted, Math.min(sum, sums[size - 1]));
                if (sum <= sums[size - 1]) {
                    continue;
                }
                size--;
            }
            int at = size++;
            for (; at > 0 && sums[at - 1] < sum; at--) {
                sums[at] = sums[at - 1];
                columns[first + at] = columns[first + at - 1];
                entries[first + at] = entries[first + at - 1];
            }
            sums[at] = sum;
            columns[first + at] = found[k];
            entries[first + at] = entry;
        }
        sizes[row] = size;
        rest[row] = unlisted <= Units.BELOW_FINITE_SUMS ? Units.EPSILON : unlisted;
        if (count > capacity && rest[row] != Units.EPSILON) {
            depths[row] = Math.min(WHOLE_ROW, sums[0] - unlisted);
        } else if (count < capacity * 3 / 4) {
            depths[row] = Math.min(WHOLE_ROW, 2 * depths[row] + 1);
        }
    }
}
