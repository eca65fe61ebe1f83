package org.maxplus.core.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.EntryList;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * Arcs with a finite weight and a transit time of at least 0, both in whole units. The arcs into node j have the
 * numbers from {@code starts[j]} up to {@code starts[j + 1]}, in the order in which they were given.
 */
public final class Digraph {
    private static final int MOST_ARCS = Integer.MAX_VALUE - 8;

    final int[] starts;
    final int[] tails;
    final long[] weights;

    /** Null if all are 1. */
    private final long @Nullable [] transits;

    long largestMagnitude;
    long longestTransit;
    boolean hasInstantArc;

    /** Makes room for {@code starts[j + 2]} arcs into each node j. The offsets are right once all have been placed. */
    private Digraph(int[] starts, boolean timed) {
        Arrays.parallelPrefix(starts, Integer::sum);
        this.starts = starts;
        tails = new int[starts[starts.length - 1]];
        weights = new long[tails.length];
        transits = timed ? new long[tails.length] : null;
    }

    private void place(int tail, int head, long weight, long transit) {
        int arc = starts[head + 1]++;
        tails[arc] = tail;
        weights[arc] = weight;
        if (transits != null) {
            transits[arc] = transit;
        }
        largestMagnitude = Math.max(largestMagnitude, Math.abs(weight));
        longestTransit = Math.max(longestTransit, transit);
        hasInstantArc |= transit == 0;
    }

    /** An arc from i to j for each finite a_ij of a square matrix without +∞. Null transit times are all 1. */
    public static Digraph of(Grid a, @Nullable Grid transits) {
        EntryList row = new EntryList(Units.EPSILON);
        int[] counts = new int[a.rows() + 2];
        for (int i = 0, arcs = 0; i < a.rows(); i++) {
            int size = row.read(a, i);
            arcs = checkedCount((long) arcs + size);
            for (int k = 0; k < size; k++) {
                counts[row.column(k) + 2]++;
            }
        }
        Digraph graph = new Digraph(counts, transits != null);
        for (int i = 0; i < a.rows(); i++) {
            for (int k = 0, size = row.read(a, i); k < size; k++) {
                int j = row.column(k);
                graph.place(i, j, row.value(k), transits == null ? 1 : checkedTransit(i, j, transits.get(i, j)));
            }
        }
        return graph;
    }

    private static int checkedCount(long arcs) {
        if (arcs > MOST_ARCS) {
            throw Errors.illegal("a graph has at most " + MOST_ARCS + " arcs, not " + arcs);
        }
        return (int) arcs;
    }

    private static long checkedTransit(int tail, int head, long transit) {
        if (transit < 0 || transit == Units.TOP) {
            throw Errors.illegal("the arc from " + tail + " to " + head + " needs a finite transit time of at least 0");
        }
        return transit;
    }

    /** Arcs in any order, parallel ones included. */
    public static final class Draft {
        private final int nodes;
        private int[] tails = new int[0];
        private int[] heads = new int[0];
        private long[] weights = new long[0];
        private long[] transits = new long[0];
        private int size;

        public Draft(int nodes) {
            this.nodes = nodes;
        }

        public void add(int tail, int head, long weight, long transit) {
            if (size == tails.length) {
                int capacity = checkedCount(size + size / 2L + 8);
                tails = Arrays.copyOf(tails, capacity);
                heads = Arrays.copyOf(heads, capacity);
                weights = Arrays.copyOf(weights, capacity);
                transits = Arrays.copyOf(transits, capacity);
            }
            transits[size] = checkedTransit(tail, head, transit);
            tails[size] = tail;
            heads[size] = head;
            weights[size++] = weight;
        }

        public Digraph toGraph() {
            int[] counts = new int[nodes + 2];
            boolean timed = false;
            for (int k = 0; k < size; k++) {
                counts[heads[k] + 2]++;
                timed |= transits[k] != 1;
            }
            Digraph graph = new Digraph(counts, timed);
            for (int k = 0; k < size; k++) {
                graph.place(tails[k], heads[k], weights[k], transits[k]);
            }
            return graph;
        }
    }

    public Digraph reversed() {
        int[] counts = new int[starts.length];
        for (int tail : tails) {
            counts[tail + 2]++;
        }
        Digraph graph = new Digraph(counts, transits != null);
        for (int head = 0; head < nodes(); head++) {
            for (int arc = starts[head]; arc < starts[head + 1]; arc++) {
                graph.place(head, tails[arc], weights[arc], transit(arc));
            }
        }
        return graph;
    }

    public int nodes() {
        return starts.length - 2;
    }

    public int arcs() {
        return tails.length;
    }

    public int tail(int arc) {
        return tails[arc];
    }

    /** By bisection, since it is not stored. */
    public int head(int arc) {
        int low = 0;
        for (int high = nodes() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (starts[middle + 1] > arc) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public long weight(int arc) {
        return weights[arc];
    }

    public long transit(int arc) {
        return transits == null ? 1 : transits[arc];
    }
}
