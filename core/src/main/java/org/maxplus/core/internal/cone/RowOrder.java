package org.maxplus.core.internal.cone;

import static org.maxplus.core.internal.cone.Ray.NONE;

/**
 * Chooses the row to take next: the one with the fewest {@link Partners}. It cuts deepest, so the rays stay few. The
 * counts follow the rays as they come and go.
 */
final class RowOrder {
    private final Constraints system;
    private final int[] breakers;
    private final int[][] partners;
    private final long[][] sides;
    private final long[] atRoots;

    RowOrder(Constraints system) {
        this.system = system;
        breakers = new int[system.rows()];
        partners = new int[system.directions()][system.rows()];
        sides = new long[2][system.rows()];
        atRoots = new long[system.rows()];
    }

    void add(Extreme ray) {
        count(ray, 1);
    }

    void remove(Extreme ray) {
        count(ray, -1);
    }

    private void count(Extreme extreme, int change) {
        system.left().times(extreme.ray(), sides[0]);
        system.right().times(extreme.ray(), sides[1]);
        for (int direction = 0; direction < partners.length; direction++) {
            long[] lesser = sides[direction];
            long[] greater = sides[1 - direction];
            system.greater(direction).times(extreme.ray(), p -> extreme.roots()[p], atRoots);
            for (int i = 0; i < breakers.length; i++) {
                if (lesser[i] > greater[i]) {
                    breakers[i] += change;
                } else if (atRoots[i] == greater[i] && greater[i] != NONE) {
                    partners[direction][i] += change;
                }
            }
        }
    }

    /** The rows that no ray breaks: those taken, and those that follow from them and need never be. */
    int rowsKept() {
        int kept = 0;
        for (int count : breakers) {
            kept += count == 0 ? 1 : 0;
        }
        return kept;
    }

    /** A row that some ray breaks, or −1. */
    int next() {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int[] counts : partners) {
            for (int i = 0; i < counts.length; i++) {
                if (breakers[i] > 0 && counts[i] < fewest) {
                    best = i;
                    fewest = counts[i];
                }
            }
        }
        return best;
    }
}
