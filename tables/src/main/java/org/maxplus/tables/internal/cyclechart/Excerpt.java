package org.maxplus.tables.internal.cyclechart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxplus.core.TimedGraph;
import org.maxplus.core.TimedGraph.Arc;

/** The nodes and arcs that the picture has room for. */
final class Excerpt {
    /** Stands among the nodes for the part of a long cycle that is left out. */
    static final int GAP = -1;

    private static final int MOST_NODES = 24;
    private static final int NODES_OF_A_LARGE_GRAPH = 16;
    private static final int MOST_OTHER_ARCS = 72;
    private static final int MOST_PARALLEL = 3;

    /** In their order round the ring. */
    final List<Integer> nodes = new ArrayList<>();

    final List<Arc> critical;
    final List<Arc> others = new ArrayList<>();
    final int hiddenSteps;

    Excerpt(TimedGraph graph, List<Arc> cycle) {
        boolean cut = cycle.size() > MOST_NODES;
        critical = cut ? cycle.subList(0, NODES_OF_A_LARGE_GRAPH - 2) : cycle;
        hiddenSteps = cycle.size() - critical.size();
        critical.forEach(arc -> nodes.add(arc.from()));
        if (cut) {
            nodes.add(cycle.get(critical.size()).from());
            nodes.add(GAP);
        } else if (graph.nodeCount() <= MOST_NODES) {
            addAll(graph.nodeCount());
        } else {
            addNeighbours(graph);
        }
        addOtherArcs(graph);
    }

    /** A table's order is usually that of the line, and is kept unless it would make the cycle cross itself. */
    private void addAll(int count) {
        long descents = critical.stream().filter(arc -> arc.to() <= arc.from()).count();
        if (descents <= 1 || descents >= critical.size() - 1) {
            nodes.clear();
        }
        IntStream.range(0, count).filter(node -> !nodes.contains(node)).forEach(nodes::add);
    }

    private void addNeighbours(TimedGraph graph) {
        if (nodes.isEmpty()) {
            IntStream.range(0, NODES_OF_A_LARGE_GRAPH).forEach(nodes::add);
        }
        Set<Integer> onCycle = new HashSet<>(nodes);
        graph.arcs()
                .filter(arc -> onCycle.contains(arc.from()) != onCycle.contains(arc.to()))
                .map(arc -> onCycle.contains(arc.from()) ? arc.to() : arc.from())
                .distinct()
                .limit(Math.max(0, NODES_OF_A_LARGE_GRAPH - nodes.size()))
                .forEach(nodes::add);
    }

    /** None, if they would hide the cycle. */
    private void addOtherArcs(TimedGraph graph) {
        Set<Integer> shown = new HashSet<>(nodes);
        List<Arc> unmet = new ArrayList<>(critical);
        Map<List<Integer>, Integer> parallel = new HashMap<>();
        graph.arcs()
                .filter(arc -> shown.contains(arc.to()) && shown.contains(arc.from()))
                .forEach(arc -> {
                    if (!unmet.remove(arc)
                            && parallel.merge(List.of(arc.from(), arc.to()), 1, Integer::sum) <= MOST_PARALLEL) {
                        others.add(arc);
                    }
                });
        if (others.size() > MOST_OTHER_ARCS) {
            others.clear();
        }
    }
}
