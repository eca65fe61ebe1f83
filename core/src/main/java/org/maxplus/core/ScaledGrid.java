package org.maxplus.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.EntryList;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * The entries of a matrix or a vector: a grid in units of one decimal place.
 *
 * <p>An entry that the grid cannot take as it is would cost a pass over all the others. So it waits aside, with those
 * that are set after it, until enough have gathered to pay for that pass or an operation needs the grid. Readers may
 * therefore do that work, and take a lock while entries wait.
 */
final class ScaledGrid {
    final int rows;
    final int columns;
    private Grid grid;
    private int decimals;
    private volatile @Nullable WaitingEntries waiting;

    /** Entries by cell, and a count of all entries by the fewest and the most decimal places that can hold them. */
    private record WaitingEntries(Map<Long, MaxPlus> byCell, long[] byFewest, long[] byMost) {
        void count(MaxPlus value, int change) {
            byFewest[value.decimals()] += change;
            byMost[value.mostDecimals()] += change;
        }

        int decimalsNeeded() {
            int needed = Units.MAX_DECIMALS;
            while (needed > 0 && byFewest[needed] == 0) {
                needed--;
            }
            return needed;
        }

        boolean fitTogether() {
            return Arrays.stream(byMost, 0, decimalsNeeded()).sum() == 0;
        }
    }

    ScaledGrid(Grid grid, int decimals) {
        rows = grid.rows();
        columns = grid.columns();
        this.grid = grid;
        this.decimals = decimals;
    }

    MaxPlus get(int row, int column) {
        if (waiting == null) {
            return stored(row, column);
        }
        synchronized (this) {
            MaxPlus value = waiting == null ? null : waiting.byCell().get((long) row * columns + column);
            return value == null ? stored(row, column) : value;
        }
    }

    private MaxPlus stored(int row, int column) {
        return MaxPlus.ofUnits(grid.get(row, column), decimals);
    }

    /** Changes nothing if the value cannot be held beside the others. */
    void set(int row, int column, MaxPlus value) {
        WaitingEntries aside = waiting;
        if (aside == null && value.fits(decimals) && grid.set(row, column, value.units(decimals))) {
            return;
        }
        aside = aside == null ? beginWaiting() : aside;
        MaxPlus old = get(row, column);
        aside.count(old, -1);
        aside.count(value, 1);
        if (!aside.fitTogether()) {
            aside.count(value, -1);
            aside.count(old, 1);
            throw Units.overflow();
        }
        aside.byCell().put((long) row * columns + column, value);
        if (aside.byCell().size() > grid.size() / 16) {
            settle();
        }
    }

    /** The infinities are left uncounted. They fit every scale, so their counts are never looked at. */
    private WaitingEntries beginWaiting() {
        int kinds = Units.MAX_DECIMALS + 1;
        WaitingEntries aside = new WaitingEntries(new HashMap<>(), new long[kinds], new long[kinds]);
        grid.forEachFinite(units -> aside.count(MaxPlus.ofUnits(units, decimals), 1));
        waiting = aside;
        return aside;
    }

    private synchronized void settle() {
        WaitingEntries aside = waiting;
        if (aside != null) {
            int places = aside.decimalsNeeded();
            long[] cells = aside.byCell().keySet().stream()
                    .mapToLong(cell -> cell)
                    .sorted()
                    .toArray();
            long[] values = new long[cells.length];
            for (int k = 0; k < cells.length; k++) {
                values[k] =
                        aside.byCell().getOrDefault(cells[k], MaxPlus.EPSILON).units(places);
                // The entry that is replaced may not fit the new scale. One that is not stored is infinite, and does.
                grid.set((int) (cells[k] / columns), (int) (cells[k] % columns), 0);
            }
            grid = rescaled(places).with(cells, values);
            decimals = places;
            waiting = null;
        }
    }

    /** The decimal places of the storage, which may be more than the entries need. */
    int decimals() {
        if (waiting != null) {
            settle();
        }
        return decimals;
    }

    /** The fewest decimal places that hold every entry, or the given number if that is more. */
    int decimalsNeeded(int atLeast) {
        return atLeast >= decimals() ? atLeast : Math.max(atLeast, grid.decimalsNeeded(decimals));
    }

    /** The storage, in units of {@link #decimals}, to be read only. */
    Grid grid() {
        return grid(decimals());
    }

    /** The entries in units of the given place, to be read only. */
    Grid grid(int places) {
        return places == decimals() ? grid : rescaled(places);
    }

    private Grid rescaled(int places) {
        return places == decimals ? grid : grid.map(entries -> Units.rescale(entries, decimals, places));
    }

    ScaledGrid copy() {
        return new ScaledGrid(grid().map(entries -> {}), decimals);
    }

    ScaledGrid negate() {
        return new ScaledGrid(grid().negate(), decimals);
    }

    ScaledGrid combine(ScaledGrid other, LongBinaryOperator operation) {
        int places = decimalsNeeded(other.decimalsNeeded(0));
        return new ScaledGrid(grid(places).combine(other.grid(places), operation), places);
    }

    boolean hasEntriesOf(ScaledGrid other) {
        int places = decimalsNeeded(0);
        return rows == other.rows
                && columns == other.columns
                && places == other.decimalsNeeded(0)
                && grid(places).hasEntriesOf(other.grid(places));
    }

    /**
     * What Hipparchus' matrices compute: h = 31h + (11(i + 1) + 17(j + 1)) · hash(a_ij), along the rows. That is linear in
     * the hashes, so a row is summed as all background and then corrected for its stored entries.
     */
    int matrixHash() {
        int[] powers = new int[columns];
        int rowPower = 1;
        int powerSum = 0;
        int weightedSum = 0;
        for (int j = columns - 1; j >= 0; j--) {
            powers[j] = rowPower;
            powerSum += rowPower;
            weightedSum += 17 * (j + 1) * rowPower;
            rowPower *= 31;
        }
        EntryList row = new EntryList(grid().background());
        int rest = MaxPlus.ofUnits(grid.background(), 0).hashCode();
        int hash = (322_562 * 31 + rows) * 31 + columns;
        for (int i = 0; i < rows; i++) {
            hash = hash * rowPower + rest * (11 * (i + 1) * powerSum + weightedSum);
            for (int k = 0, size = row.read(grid, i); k < size; k++) {
                int weight = (11 * (i + 1) + 17 * (row.column(k) + 1)) * powers[row.column(k)];
                hash += weight * (MaxPlus.ofUnits(row.value(k), decimals).hashCode() - rest);
            }
        }
        return hash;
    }

    /** Applies a function to each stored entry, and once for all the others. */
    ScaledGrid map(UnaryOperator<MaxPlus> function) {
        if (!grid().isSparse()) {
            ScaledGrid result = new ScaledGrid(Grid.filled(rows, columns, 0), 0);
            for (int i = 0; i < rows; i++) {
                for (int j = 0; j < columns; j++) {
                    result.set(i, j, function.apply(stored(i, j)));
                }
            }
            return result;
        }
        MaxPlus rest = function.apply(MaxPlus.ofUnits(grid.background(), 0));
        ScaledGrid result = new ScaledGrid(Grid.filled(rows, columns, rest.units(rest.decimals())), rest.decimals());
        EntryList row = new EntryList(grid.background());
        for (int i = 0; i < rows; i++) {
            for (int k = 0, size = row.read(grid, i); k < size; k++) {
                result.set(i, row.column(k), function.apply(stored(i, row.column(k))));
            }
        }
        return result;
    }
}
