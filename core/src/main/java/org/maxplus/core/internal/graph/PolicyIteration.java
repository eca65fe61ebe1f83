package org.maxplus.core.internal.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Howard's policy iteration (Cochet-Terrasson, Cohen, Gaubert, Mc Gettrick and Quadrat, 1998), in exact arithmetic, on
 * a graph in which every cycle has a positive transit time.
 *
 * <p>Each node picks one exit. A round leads all nodes to the best cycle among those exits, values them at its ratio,
 * and then lets them change to better exits. A better value is passed on within the round, so news crosses a long line
 * in one round and not in one for each arc. A cycle that this closes has a greater ratio, and if none is closed the
 * values have risen: no policy comes twice.
 */
final class PolicyIteration {
    private static final int NONE = -1;

    /** How many times over a round may read the arcs before the values are worked out afresh. */
    private static final int PASSES_A_ROUND = 2;

    private static final int BATCH = 64;

    private final Digraph graph;
    private final Runnable checkpoint;
    private final Potentials values;

    /** The nodes that take part. */
    private final boolean[] open;

    /** The arc that each node picked, and its head; NONE at a root. */
    private final int[] exits;

    private final int[] next;
    private final float[] promise;
    private final int[] firstChild;
    private final int[] sibling;

    /** The valued nodes that have yet to offer their value to others: a ring, which at first has parents first. */
    private final int[] queue;

    private final boolean[] queued;
    private int size;

    PolicyIteration(Digraph graph, Runnable checkpoint) {
        this.graph = graph;
        this.checkpoint = checkpoint;
        int nodes = graph.nodes();
        values = new Potentials(graph);
        open = new boolean[nodes];
        exits = new int[nodes];
        next = new int[nodes];
        promise = new float[nodes];
        firstChild = new int[nodes];
        sibling = new int[nodes];
        queue = new int[nodes];
        queued = new boolean[nodes];
    }

    /**
     * The greatest cycle ratio of a strongly connected class that has a cycle. It marks some of the class's arcs as
     * tight, such that a cycle has that ratio exactly if all its arcs are.
     */
    BigFraction greatestRatio(int[] nodes, BitSet tight) {
        Arrays.sort(nodes);
        begin(nodes);
        pickPromisingExits(nodes);
        BigFraction ratio;
        do {
            Cycle best = bestCycle(nodes);
            ratio = new BigFraction(best.weight(), best.transit());
            values.setRate(ratio);
            evaluate(nodes, new int[] {best.root()});
        } while (!improve());
        for (int head : nodes) {
            int end = graph.starts[head + 1];
            for (int arc = graph.starts[head]; (arc = values.skipLosers(arc, end, head)) < end; arc++) {
                if (open[graph.tails[arc]]) {
                    values.offer(arc, head);
                    if (values.ties(graph.tails[arc])) {
                        tight.set(arc);
                    }
                }
            }
        }
        for (int node : nodes) {
            open[node] = false;
        }
        return ratio;
    }

    /**
     * For each node the greatest gain of a walk to one of the targets, or null if there is no walk. No cycle that leads to
     * a target may have a ratio above the rate. This must be the object's only task.
     */
    @Nullable
    BigInteger[] greatestGains(int[] targets, BigFraction rate) {
        int[] nodes = new int[graph.nodes()];
        Arrays.setAll(nodes, node -> node);
        begin(nodes);
        values.setRate(rate);
        do {
            evaluate(nodes, Arrays.stream(targets).filter(t -> next[t] == NONE).toArray());
        } while (!improve());
        @Nullable BigInteger[] gains = new BigInteger[nodes.length];
        for (int node : nodes) {
            gains[node] = next[node] == NONE ? null : values.value(node);
        }
        for (int target : targets) {
            gains[target] = values.value(target);
        }
        return gains;
    }

    private void begin(int[] nodes) {
        for (int node : nodes) {
            open[node] = true;
            pick(node, NONE, NONE);
        }
    }

    private void pick(int node, int arc, int head) {
        exits[node] = arc;
        next[node] = head;
    }

    /** Any exits would do, so the arcs' own ratios need not be exact. */
    private void pickPromisingExits(int[] nodes) {
        for (int head : nodes) {
            for (int arc = graph.starts[head]; arc < graph.starts[head + 1]; arc++) {
                int tail = graph.tails[arc];
                float ratio = graph.weights[arc] / (graph.transit(arc) + 0.5f);
                if (open[tail] && (exits[tail] == NONE || ratio > promise[tail])) {
                    promise[tail] = ratio;
                    pick(tail, arc, head);
                }
            }
        }
    }

    /** The root is the lowest node, so a cycle that stays keeps its values. */
    private record Cycle(int root, BigInteger weight, BigInteger transit) {
        boolean beats(Cycle other) {
            return weight.multiply(other.transit).compareTo(other.weight.multiply(transit)) > 0;
        }
    }

    private Cycle bestCycle(int[] nodes) {
        int[] reachedFrom = sibling;
        for (int node : nodes) {
            reachedFrom[node] = NONE;
        }
        Cycle best = null;
        for (int first : nodes) {
            int node = first;
            for (; reachedFrom[node] == NONE; node = next[node]) {
                reachedFrom[node] = first;
            }
            if (reachedFrom[node] == first) {
                Cycle cycle = cycleThrough(node);
                best = best == null || cycle.beats(best) ? cycle : best;
            }
        }
        return Objects.requireNonNull(best);
    }

    private Cycle cycleThrough(int member) {
        BigInteger weight = BigInteger.ZERO;
        BigInteger transit = BigInteger.ZERO;
        int root = member;
        int node = member;
        do {
            weight = weight.add(BigInteger.valueOf(graph.weights[exits[node]]));
            transit = transit.add(BigInteger.valueOf(graph.transit(exits[node])));
            root = Math.min(root, node);
            node = next[node];
        } while (node != member);
        return new Cycle(root, weight, transit);
    }

    /** Values and queues all nodes that can reach a root. Those whose exits lead elsewhere get new ones. */
    private void evaluate(int[] nodes, int[] roots) {
        checkpoint.run();
        for (int node : nodes) {
            firstChild[node] = NONE;
            queued[node] = false;
        }
        for (int node : nodes) {
            if (next[node] != NONE) {
                sibling[node] = firstChild[next[node]];
                firstChild[next[node]] = node;
            }
        }
        size = 0;
        for (int root : roots) {
            values.offerZero();
            valueTree(root);
        }
        for (int at = 0; at < size && size < nodes.length; at++) {
            int head = queue[at];
            for (int arc = graph.starts[head]; arc < graph.starts[head + 1]; arc++) {
                int tail = graph.tails[arc];
                if (open[tail] && !queued[tail]) {
                    pick(tail, arc, head);
                    values.offer(arc, head);
                    valueTree(tail);
                }
            }
        }
    }

    /** Gives the top the value on offer, and values the nodes whose exits lead to it. */
    private void valueTree(int top) {
        int at = size;
        for (enlist(top); at < size; at++) {
            for (int child = firstChild[queue[at]]; child != NONE; child = sibling[child]) {
                if (!queued[child]) {
                    values.offer(exits[child], queue[at]);
                    enlist(child);
                }
            }
        }
    }

    private void enlist(int node) {
        values.accept(node);
        queued[node] = true;
        queue[size++] = node;
    }

    /** Changes to better exits for a while, and says whether none is left. */
    private boolean improve() {
        long budget = 0;
        for (int at = 0; at < size; at++) {
            budget += graph.starts[queue[at] + 1] - graph.starts[queue[at]];
        }
        budget *= PASSES_A_ROUND;
        int ring = size;
        int back = 0;
        for (int front = 0; size > 0 && budget >= 0; front = front + 1 == ring ? 0 : front + 1) {
            if (front % BATCH == 0) {
                values.fetch(queue, front, Math.min(ring, front + Math.min(BATCH, size)));
            }
            int head = queue[front];
            size--;
            queued[head] = false;
            int end = graph.starts[head + 1];
            budget -= end - graph.starts[head];
            for (int arc = graph.starts[head]; (arc = values.skipLosers(arc, end, head)) < end; arc++) {
                int tail = graph.tails[arc];
                if (!open[tail]) {
                    continue;
                }
                values.offer(arc, head);
                if (values.beats(tail)) {
                    values.accept(tail);
                    pick(tail, arc, head);
                    if (!queued[tail]) {
                        queued[tail] = true;
                        queue[back] = tail;
                        back = back + 1 == ring ? 0 : back + 1;
                        size++;
                    }
                }
            }
        }
        return size == 0;
    }
}
