package org.maxplus.core.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The strongly connected components of some of a graph's arcs, by Tarjan's algorithm without recursion. No arc leads to
 * a component with a lower number.
 */
final class Components {
    private static final int UNSEEN = 0;
    private static final int DONE = Integer.MAX_VALUE;

    private final Digraph graph;
    private final IntPredicate included;

    /** The component of each node. */
    final int[] of;

    /** Component c has the nodes from {@code members[starts[c]]} up to {@code members[starts[c + 1]]}. */
    final int[] members;

    final int[] starts;
    private int count;

    Components(Digraph graph, IntPredicate included) {
        this.graph = graph;
        this.included = included;
        of = new int[graph.nodes()];
        members = new int[graph.nodes()];
        starts = new int[graph.nodes() + 1];
        search();
    }

    /** Walks against the arcs. A node's mark is its height on the stack of nodes that have no component yet. */
    private void search() {
        int nodes = graph.nodes();
        int[] marks = new int[nodes];
        int[] stack = new int[nodes];
        int[] path = new int[nodes];
        int[] nextArcs = new int[nodes];
        int[] lowest = new int[nodes];
        int height = 0;
        for (int first = 0; first < nodes; first++) {
            int depth = -1;
            for (int entered = marks[first] == UNSEEN ? first : -1; entered >= 0 || depth >= 0; ) {
                if (entered >= 0) {
                    path[++depth] = entered;
                    stack[height++] = entered;
                    marks[entered] = height;
                    lowest[depth] = height;
                    nextArcs[depth] = graph.starts[entered];
                    entered = -1;
                }
                int node = path[depth];
                int arc = nextArcs[depth];
                int low = lowest[depth];
                for (int end = graph.starts[node + 1]; arc < end && entered < 0; arc++) {
                    int mark = included.test(arc) ? marks[graph.tails[arc]] : DONE;
                    if (mark == UNSEEN) {
                        entered = graph.tails[arc];
                    } else {
                        low = Math.min(low, mark);
                    }
                }
                if (entered >= 0) {
                    nextArcs[depth] = arc;
                    lowest[depth] = low;
                } else if (low == marks[node]) {
                    add(stack, low - 1, height, marks);
                    height = low - 1;
                    depth--;
                } else {
                    depth--;
                    lowest[depth] = Math.min(lowest[depth], low);
                }
            }
        }
    }

    private void add(int[] stack, int from, int to, int[] marks) {
        System.arraycopy(stack, from, members, starts[count], to - from);
        for (int k = from; k < to; k++) {
            marks[stack[k]] = DONE;
            of[stack[k]] = count;
        }
        starts[count + 1] = starts[count] + to - from;
        count++;
    }

    int count() {
        return count;
    }

    int[] membersOf(int component) {
        return Arrays.copyOfRange(members, starts[component], starts[component + 1]);
    }

    boolean hasCycle(int component) {
        if (starts[component + 1] - starts[component] > 1) {
            return true;
        }
        int node = members[starts[component]];
        for (int arc = graph.starts[node]; arc < graph.starts[node + 1]; arc++) {
            if (graph.tails[arc] == node && included.test(arc)) {
                return true;
            }
        }
        return false;
    }

    /** The lowest node of each component that has a cycle, ascending. */
    int[] leaders() {
        return IntStream.range(0, count)
                .filter(this::hasCycle)
                .map(c -> Arrays.stream(members, starts[c], starts[c + 1]).min().orElseThrow())
                .sorted()
                .toArray();
    }

    /** The arcs of a cycle with the fewest of them, from a node that lies on one. */
    int[] shortestCycleFrom(int first) {
        int[] exits = new int[graph.nodes()];
        Arrays.fill(exits, -1);
        int[] queue = new int[graph.nodes() + 1];
        queue[0] = first;
        for (int at = 0, size = 1; exits[first] < 0; at++) {
            for (int arc = graph.starts[queue[at]]; arc < graph.starts[queue[at] + 1]; arc++) {
                int tail = graph.tails[arc];
                if (included.test(arc) && exits[tail] < 0 && of[tail] == of[first]) {
                    exits[tail] = arc;
                    queue[size++] = tail;
                }
            }
        }
        IntStream.Builder arcs = IntStream.builder();
        int node = first;
        do {
            arcs.add(exits[node]);
            node = graph.head(exits[node]);
        } while (node != first);
        return arcs.build().toArray();
    }
}
