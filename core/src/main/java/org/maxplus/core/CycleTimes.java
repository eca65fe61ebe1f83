package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.internal.graph.Spectrum;

/**
 * How fast a {@link TimedGraph} can repeat, and what holds it back. A cycle's mean, or ratio, is the sum of its weights
 * over the sum of its transit times. The cycle time lim x_i(t) / t of node i is the greatest mean of a cycle that it
 * reaches. The graph need not be strongly connected.
 *
 * <p>Computed by Howard's policy iteration, in memory proportional to the nodes and arcs. All results are exact, and no
 * sum can overflow. Immutable.
 */
public final class CycleTimes {
    private final TimedGraph graph;
    private final Spectrum spectrum;
    private final List<BigFraction> rates;
    private final List<BigFraction> eigenvalues;
    private final int[] criticalArcs;

    private CycleTimes(TimedGraph graph, Spectrum spectrum) {
        this.graph = graph;
        this.spectrum = spectrum;
        BigFraction scale = new BigFraction(graph.transitUnitsInOne(), graph.unitsInOne());
        rates = spectrum.ratios().stream().map(scale::multiply).toList();
        eigenvalues = spectrum.eigenRanks().mapToObj(rates::get).toList();
        criticalArcs = spectrum.criticalCycle();
    }

    /**
     * Finds the cycle times.
     *
     * @param graph any graph
     * @return the result, also if there is no cycle
     * @throws DeadlockException if the transit times of a cycle are all 0
     * @throws NullArgumentException if the graph is null
     */
    public static CycleTimes of(TimedGraph graph) {
        return of(graph, Monitor.NONE);
    }

    /**
     * Finds the cycle times.
     *
     * @param graph any graph
     * @param monitor hears the progress, and may cancel
     * @return the result, also if there is no cycle
     * @throws DeadlockException if the transit times of a cycle are all 0
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if an argument is null
     */
    public static CycleTimes of(TimedGraph graph, Monitor monitor) {
        Runnable rounds = rounds(monitor, "finding the cycle times");
        Optional<int[]> deadlock = Spectrum.deadlock(notNull(graph).digraph());
        if (deadlock.isPresent()) {
            throw new DeadlockException(graph.tails(deadlock.get()));
        }
        return new CycleTimes(graph, new Spectrum(graph.digraph(), rounds));
    }

    private static Runnable rounds(Monitor monitor, String task) {
        notNull(monitor);
        long[] done = {0};
        return () -> Checkpoints.pass(monitor, task, done[0]++, 0);
    }

    /**
     * The cycle time of the whole system: the greatest mean of any cycle.
     *
     * @return empty if there is no cycle
     */
    public Optional<BigFraction> mean() {
        return rates.isEmpty() ? Optional.empty() : Optional.of(rates.get(rates.size() - 1));
    }

    /**
     * The cycle time of each node.
     *
     * @return an entry for each node, empty where it reaches no cycle
     */
    public List<Optional<BigFraction>> cycleTimes() {
        return view(
                graph.nodeCount(),
                node -> spectrum.rankOf(node) < 0 ? Optional.empty() : Optional.of(rates.get(spectrum.rankOf(node))));
    }

    /**
     * A critical cycle, one with the greatest mean. It begins at the lowest of the {@link #criticalNodes}, and no critical
     * cycle through that node has fewer arcs.
     *
     * @return its arcs in order; none if there is no cycle
     */
    public List<TimedGraph.Arc> criticalCycle() {
        return graph.arcs(criticalArcs);
    }

    int[] nodesOfCriticalCycle() {
        return graph.tails(criticalArcs);
    }

    /**
     * The nodes that lie on some critical cycle.
     *
     * @return the nodes, from 0 and ascending
     */
    public int[] criticalNodes() {
        return spectrum.criticalNodes();
    }

    /**
     * The finite λ for which some v, not all ε, has v_i = max (a − λτ + v_j) over the arcs from i to j. Without transit
     * times that is A ⊗ v = λ ⊗ v. They are the greatest means of those strongly connected classes that no class with a
     * greater one reaches.
     *
     * @return each once, ascending; the last is the {@link #mean}
     */
    public List<BigFraction> eigenvalues() {
        return eigenvalues;
    }

    /**
     * Computes an eigenvector with as few ε as there can be: the ⊕ of the {@link #eigenbasis}.
     *
     * @param k an index into the {@link #eigenvalues}
     * @param monitor hears the progress, and may cancel
     * @return an entry for each node, empty for ε
     * @throws MathIllegalArgumentException if the index is out of range
     * @throws CancellationException if the monitor cancels
     * @throws NullArgumentException if the monitor is null
     */
    public List<Optional<BigFraction>> eigenvector(int k, Monitor monitor) {
        return spannedBy(k, leadersOf(k, monitor), monitor);
    }

    /**
     * The vectors whose max-plus combinations are all the eigenvectors of one eigenvalue. There is one for each connected
     * set of the eigenvalue's critical cycles, and it is 0 at the lowest node of that set.
     *
     * @param k an index into the {@link #eigenvalues}
     * @param monitor hears the progress of each vector, and may cancel it
     * @return a list that computes a vector each time that it is asked for one, since there may be as many as nodes
     * @throws MathIllegalArgumentException if the index is out of range
     * @throws NullArgumentException if the monitor is null
     */
    public List<List<Optional<BigFraction>>> eigenbasis(int k, Monitor monitor) {
        int[] leaders = leadersOf(k, monitor);
        return view(leaders.length, index -> spannedBy(k, new int[] {leaders[index]}, monitor));
    }

    private int[] leadersOf(int k, Monitor monitor) {
        notNull(monitor);
        MathUtils.checkRangeInclusive(k, 0, eigenvalues.size() - 1);
        return spectrum.leadersOf(k);
    }

    private List<Optional<BigFraction>> spannedBy(int k, int[] leaders, Monitor monitor) {
        @Nullable BigInteger[] gains = spectrum.eigenvector(k, leaders, rounds(monitor, "finding an eigenvector"));
        BigInteger denominator = spectrum.eigenDenominator(k).multiply(BigInteger.valueOf(graph.unitsInOne()));
        return view(gains.length, i -> Optional.ofNullable(gains[i]).map(gain -> new BigFraction(gain, denominator)));
    }

    private static <T> List<T> view(int size, IntFunction<T> entry) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return entry.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /**
     * The result as text.
     *
     * @return the mean and the nodes of the critical cycle
     */
    @Override
    public String toString() {
        return mean().map(mean -> "mean " + mean + " on the cycle " + Arrays.toString(nodesOfCriticalCycle()))
                .orElse("no cycle");
    }
}
