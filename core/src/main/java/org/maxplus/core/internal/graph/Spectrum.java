package org.maxplus.core.internal.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.storage.Units;

/**
 * The cycle times and eigenvalues of a graph without a deadlock, in its own units. Each strongly connected class has a
 * ratio, that of its best cycles. A node's cycle time is the greatest ratio that it reaches, and a ratio is an
 * eigenvalue if no greater one reaches it.
 */
public final class Spectrum {
    private static final int NO_CYCLE = -1;

    private final Digraph graph;
    private final Components classes;

    /** The components of the cycles that are best in their class. */
    private final Components critical;

    /** The classes' ratios, ascending and each once. A rank is an index into them. */
    private final List<BigFraction> ratios;

    private final int[] ownRanks;
    private final int[] reachedRanks;

    /** For each eigenvalue's rank, a node of each of its critical components. */
    private final SortedMap<Integer, List<Integer>> leaders = new TreeMap<>();

    private final int[] eigenRanks;

    public Spectrum(Digraph graph, Runnable checkpoint) {
        this.graph = graph;
        checkpoint.run();
        classes = new Components(graph, arc -> true);
        PolicyIteration iteration = new PolicyIteration(graph, checkpoint);
        BitSet tight = new BitSet(graph.arcs());
        int[] cyclic =
                IntStream.range(0, classes.count()).filter(classes::hasCycle).toArray();
        List<BigFraction> found = Arrays.stream(cyclic)
                .mapToObj(c -> iteration.greatestRatio(classes.membersOf(c), tight))
                .toList();
        ratios = found.stream().distinct().sorted().toList();
        ownRanks = new int[classes.count()];
        Arrays.fill(ownRanks, NO_CYCLE);
        for (int k = 0; k < cyclic.length; k++) {
            ownRanks[cyclic[k]] = Collections.binarySearch(ratios, found.get(k));
        }
        reachedRanks = spread(false);
        critical = new Components(graph, tight::get);
        int[] reachingRanks = spread(true);
        for (int node : critical.leaders()) {
            int rank = ownRanks[classes.of[node]];
            if (rank == reachingRanks[classes.of[node]]) {
                leaders.computeIfAbsent(rank, any -> new ArrayList<>()).add(node);
            }
        }
        eigenRanks = leaders.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** The arcs of a cycle whose transit times are all 0, beginning at its lowest node. */
    public static Optional<int[]> deadlock(Digraph graph) {
        if (!graph.hasInstantArc) {
            return Optional.empty();
        }
        Components instant = new Components(graph, arc -> graph.transit(arc) == 0);
        return Arrays.stream(instant.leaders())
                .mapToObj(instant::shortestCycleFrom)
                .findFirst();
    }

    /** For each class the greatest rank that reaches it along the arcs, or against them. */
    private int[] spread(boolean along) {
        int[] ranks = ownRanks.clone();
        for (int k = 0; k < graph.nodes() && ranks.length > 1; k++) {
            int head = classes.members[along ? k : graph.nodes() - 1 - k];
            for (int arc = graph.starts[head]; arc < graph.starts[head + 1]; arc++) {
                int from = classes.of[graph.tails[arc]];
                int to = classes.of[head];
                ranks[along ? to : from] = Math.max(ranks[from], ranks[to]);
            }
        }
        return ranks;
    }

    /** The ratios that occur in some class, ascending. */
    public List<BigFraction> ratios() {
        return ratios;
    }

    /** Which of the {@link #ratios} is the node's cycle time; negative if it reaches no cycle. */
    public int rankOf(int node) {
        return reachedRanks[classes.of[node]];
    }

    /** Which of the {@link #ratios} are eigenvalues, ascending. The greatest always is. */
    public IntStream eigenRanks() {
        return Arrays.stream(eigenRanks);
    }

    /** The lowest node of each critical component of the k-th eigenvalue, ascending. */
    public int[] leadersOf(int k) {
        return Objects.requireNonNull(leaders.get(eigenRanks[k])).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The nodes on the cycles with the greatest ratio, ascending. */
    public int[] criticalNodes() {
        return greatestLeaders()
                .flatMap(leader -> Arrays.stream(critical.membersOf(critical.of[leader])))
                .sorted()
                .toArray();
    }

    /** The arcs of a shortest cycle with the greatest ratio from the lowest node that lies on any; none if none does. */
    public int[] criticalCycle() {
        return greatestLeaders()
                .mapToObj(critical::shortestCycleFrom)
                .findFirst()
                .orElse(new int[0]);
    }

    private IntStream greatestLeaders() {
        return eigenRanks.length == 0 ? IntStream.empty() : Arrays.stream(leadersOf(eigenRanks.length - 1));
    }

    /**
     * The eigenvector of the k-th eigenvalue that some of its leaders span, times the eigenvalue's denominator. Null is ε.
     */
    public @Nullable BigInteger[] eigenvector(int k, int[] spanning, Runnable checkpoint) {
        return new PolicyIteration(graph, checkpoint).greatestGains(spanning, ratios.get(eigenRanks[k]));
    }

    public BigInteger eigenDenominator(int k) {
        return ratios.get(eigenRanks[k]).getDenominator();
    }

    /** The one eigenvalue of a finite matrix has a finite eigenvector. This is it, rounded down. */
    public long[] wholeEigenvector(Runnable checkpoint) {
        BigInteger denominator = eigenDenominator(0);
        return Arrays.stream(eigenvector(0, leadersOf(0), checkpoint))
                .map(Objects::requireNonNull)
                .mapToLong(gain -> Units.checked(
                        gain.subtract(gain.mod(denominator)).divide(denominator).longValueExact()))
                .toArray();
    }
}
