package org.maxplus.core.internal.cone;

import static org.maxplus.core.internal.cone.Ray.NONE;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Asks of all the {@link Partners} at once, and roughly, whether they leave each entry of a breaker held. It sorts them
 * by their entry in a column or their value in a row, measured from their height in the new row.
 */
final class Sieve {
    /** Sorting the partners costs about as much as trying them all with this many breakers. */
    private static final int ASKS_WORTH_A_SORT = 8;

    /** So that the sets take no more memory than the rays. */
    private static final int MOST_SORTS = 256;

    private final Constraints system;
    private final Ray[] partners;
    private final long[] heights;

    /** For the columns, and then the rows. */
    private final @Nullable Quantiles[] sorted;

    private final int[] asks;
    private int sorts;
    private final long[] passed;
    private final long[] holding;

    Sieve(Constraints system, Ray[] partners, long[] heights) {
        this.system = system;
        this.partners = partners;
        this.heights = heights;
        sorted = new Quantiles[system.columns() + system.rows()];
        asks = new int[sorted.length];
        passed = new long[Quantiles.words(partners.length)];
        holding = new long[passed.length];
    }

    /** A bit for each partner that may suit the breaker, until the next call. */
    long[] sift(Extreme breaker, long height) {
        Arrays.fill(passed, -1L);
        for (int p = 0; p < breaker.ray().size(); p++) {
            // In an equation the new row may hold an entry too, and nearly every entry is a root.
            if (!system.equation() && !breaker.roots()[p] && findHolding(breaker, p, height)) {
                for (int word = 0; word < passed.length; word++) {
                    passed[word] &= holding[word];
                }
            }
        }
        return passed;
    }

    /** The partners that reach the entry, or stay below in a row that holds it. False if that is not known. */
    private boolean findHolding(Extreme breaker, int place, long height) {
        int column = breaker.ray().columns[place];
        Quantiles entries = sortedBy(column, ray -> ray.at(column));
        if (entries == null) {
            return false;
        }
        entries.selectAtLeast(breaker.ray().values[place] - height, holding);
        for (int k = breaker.firstHold()[place]; k < breaker.firstHold()[place + 1]; k++) {
            int row = breaker.holds()[k];
            Quantiles levels =
                    sortedBy(system.columns() + row, ray -> system.right().times(row, ray));
            if (levels == null) {
                return false;
            }
            levels.addBelow(breaker.levels()[k] - height, holding);
        }
        return true;
    }

    private @Nullable Quantiles sortedBy(int key, ToLongFunction<Ray> measure) {
        if (++asks[key] == ASKS_WORTH_A_SORT && sorts++ < MOST_SORTS) {
            long[] values = new long[partners.length];
            for (int k = 0; k < values.length; k++) {
                long value = measure.applyAsLong(partners[k]);
                values[k] = value == NONE ? NONE : value - heights[k];
            }
            sorted[key] = new Quantiles(values);
        }
        return sorted[key];
    }
}
