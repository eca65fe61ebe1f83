package org.maxplus.benchmarks.toolbox;

import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.maxplus.core.TimedGraph;

/** A graph of a million arcs with random weights, and transit times from 1 up. */
record ArcList(int nodes, int[] from, int[] to, long[] weights, long[] transits) {
    private static final int ARCS = 1_000_000;

    /** Every node has equally many arcs, and {@code head} says where its k-th one leads. */
    private static ArcList regular(int nodes, long heaviest, long longest, IntBinaryOperator head) {
        int each = ARCS / nodes;
        SplittableRandom random = new SplittableRandom(1);
        return new ArcList(
                nodes,
                IntStream.range(0, ARCS).map(arc -> arc / each).toArray(),
                IntStream.range(0, ARCS)
                        .map(arc -> head.applyAsInt(arc / each, arc % each))
                        .toArray(),
                random.longs(ARCS, 1, heaviest + 1).toArray(),
                random.longs(ARCS, 1, longest + 1).toArray());
    }

    static ArcList random(int nodes, long heaviest, long longest) {
        SplittableRandom random = new SplittableRandom(2);
        return regular(nodes, heaviest, longest, (node, k) -> random.nextInt(nodes));
    }

    /** A torus, with arcs to the four neighbours. */
    static ArcList grid() {
        int side = 500;
        int[] steps = {1, side - 1, 0, 0, 1, side - 1};
        return regular(
                side * side,
                10_000,
                10,
                (node, k) -> (node / side + steps[k]) % side * side + (node + steps[k + 2]) % side);
    }

    /** A ring, with arcs to the next four nodes: every cycle is long. */
    static ArcList ring() {
        int nodes = ARCS / 4;
        return regular(nodes, 10_000, 10, (node, k) -> (node + k + 1) % nodes);
    }

    /** Rings of five nodes, each node with one more arc to a later ring: 100,000 strongly connected classes. */
    static ArcList classes() {
        int nodes = ARCS / 2;
        SplittableRandom random = new SplittableRandom(2);
        return regular(
                nodes, 10_000, 10, (node, k) -> k == 0 ? node / 5 * 5 + (node + 1) % 5 : random.nextInt(node, nodes));
    }

    TimedGraph graph() {
        TimedGraph.Builder builder = TimedGraph.builder(nodes, 0, 0);
        for (int arc = 0; arc < from.length; arc++) {
            builder.add(from[arc], to[arc], weights[arc], transits[arc]);
        }
        return builder.build();
    }

    String line(int arc) {
        return from[arc] + " " + to[arc] + " " + weights[arc] + " " + transits[arc];
    }
}
