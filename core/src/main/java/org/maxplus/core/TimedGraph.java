package org.maxplus.core;

import static org.maxplus.core.internal.storage.Errors.notNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.linear.FieldMatrix;
import org.maxplus.core.internal.graph.Digraph;
import org.maxplus.core.internal.storage.Errors;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * A directed graph whose arcs have a weight and a transit time, the number of tokens in a timed event graph. An arc
 * from i to j with weight a and transit time τ says that x_i(t) ≥ a + x_j(t − τ). Unlike a matrix it can hold parallel
 * arcs. It takes 20 bytes an arc, or 12 without transit times. Immutable.
 *
 * @see CycleTimes
 */
public final class TimedGraph {
    private final Digraph arcs;
    private final int decimals;
    private final int transitDecimals;

    private TimedGraph(Digraph arcs, int decimals, int transitDecimals) {
        this.arcs = arcs;
        this.decimals = decimals;
        this.transitDecimals = transitDecimals;
    }

    /**
     * The graph of x(t + 1) = A ⊗ x(t): an arc from i to j, with transit time 1, for each finite a_ij.
     *
     * @param a a square matrix, which may hold ε but not +∞
     * @return the graph
     * @throws MathIllegalArgumentException if the matrix is not square or holds +∞
     * @throws NullArgumentException if it is null
     */
    public static TimedGraph of(FieldMatrix<MaxPlus> a) {
        MaxPlusMatrix own = square(a);
        return new TimedGraph(Digraph.of(own.grid(own.decimals()), null), own.decimals(), 0);
    }

    /**
     * An arc from i to j, with transit time τ_ij, for each finite a_ij.
     *
     * @param a a square matrix, which may hold ε but not +∞
     * @param transits τ, of the same size; where a_ij is ε it is not read
     * @return the graph
     * @throws MathIllegalArgumentException if the sizes do not fit, A holds +∞, or the transit time of an arc is negative
     *     or not finite
     * @throws NullArgumentException if an argument is null
     */
    public static TimedGraph of(FieldMatrix<MaxPlus> a, FieldMatrix<MaxPlus> transits) {
        MaxPlusMatrix own = square(a);
        MaxPlusMatrix times = MaxPlusMatrix.view(transits);
        Errors.checkSame("the number of rows of the transit times", own.getRowDimension(), times.getRowDimension());
        Errors.checkSame(
                "the number of columns of the transit times", own.getRowDimension(), times.getColumnDimension());
        Grid weights = own.grid(own.decimals());
        return new TimedGraph(Digraph.of(weights, times.grid(times.decimals())), own.decimals(), times.decimals());
    }

    private static MaxPlusMatrix square(FieldMatrix<MaxPlus> a) {
        Errors.checkSame(
                "the number of columns of a square matrix", notNull(a).getRowDimension(), a.getColumnDimension());
        return MaxPlusMatrix.viewWithoutInfinity(a, "A");
    }

    /**
     * Begins a graph that is given by its arcs.
     *
     * @param nodes at least 1
     * @param decimals the place in whose units the weights will be given, from 0 to 15
     * @param transitDecimals the same for the transit times: 0 for tokens
     * @return an empty builder
     * @throws MathIllegalArgumentException if an argument is out of range, or a vector of that many nodes cannot fit the
     *     heap
     */
    public static Builder builder(int nodes, int decimals, int transitDecimals) {
        Errors.checkShape(nodes, nodes);
        Grid.checkRoom(nodes, 2);
        Errors.checkDecimals(decimals);
        Errors.checkDecimals(transitDecimals);
        return new Builder(nodes, decimals, transitDecimals);
    }

    /** Gathers the arcs of a graph, in any order. Not for threads to share. */
    public static final class Builder {
        private final int nodes;
        private final int decimals;
        private final int transitDecimals;
        private final Digraph.Draft given;

        private Builder(int nodes, int decimals, int transitDecimals) {
            this.nodes = nodes;
            this.decimals = decimals;
            this.transitDecimals = transitDecimals;
            given = new Digraph.Draft(nodes);
        }

        /**
         * Adds an arc, beside any others between the same nodes.
         *
         * @param from a node, from 0
         * @param to a node, from 0
         * @param weight in whole units: 125 with 2 decimals is 1.25. {@link Long#MIN_VALUE} is ε, and adds nothing
         * @param transit in whole units, at least 0
         * @return this builder
         * @throws MathIllegalArgumentException if a node is out of range or the transit time is negative
         * @throws ArithmeticException if a value passes 10¹⁸ units
         */
        public Builder add(int from, int to, long weight, long transit) {
            if (Math.min(from, to) < 0 || Math.max(from, to) >= nodes) {
                throw Errors.illegal(
                        "the arc from " + from + " to " + to + " is outside a graph of " + nodes + " nodes");
            }
            if (weight != Long.MIN_VALUE) {
                given.add(from, to, Units.checked(weight), transit < 0 ? transit : Units.checked(transit));
            }
            return this;
        }

        /**
         * Makes the graph. The builder can go on, and does not change it.
         *
         * @return a new graph with the arcs given so far
         */
        public TimedGraph build() {
            return new TimedGraph(given.toGraph(), decimals, transitDecimals);
        }
    }

    /**
     * One arc.
     *
     * @param from the node that it leaves, from 0
     * @param to the node that it enters, from 0
     * @param weight a finite number
     * @param transit a finite number, at least 0
     */
    public record Arc(int from, int to, MaxPlus weight, MaxPlus transit) {
        /**
         * Holds the values.
         *
         * @param from the node that it leaves
         * @param to the node that it enters
         * @param weight its weight
         * @param transit its transit time
         * @throws NullArgumentException if an argument is null
         */
        public Arc {
            notNull(weight);
            notNull(transit);
        }
    }

    /**
     * Turns every arc round. This is the graph to ask where an arc from i to j means that j waits for i.
     *
     * @return a new graph, which has the same cycles, run backwards
     */
    public TimedGraph reversed() {
        return new TimedGraph(arcs.reversed(), decimals, transitDecimals);
    }

    /**
     * The number of nodes.
     *
     * @return at least 1
     */
    public int nodeCount() {
        return arcs.nodes();
    }

    /**
     * The number of arcs.
     *
     * @return at least 0
     */
    public int arcCount() {
        return arcs.arcs();
    }

    /**
     * The arcs.
     *
     * @return all of them, by the node that they enter and then in the order given
     */
    public Stream<Arc> arcs() {
        return IntStream.range(0, arcs.arcs()).mapToObj(this::arc);
    }

    private Arc arc(int number) {
        return new Arc(
                arcs.tail(number),
                arcs.head(number),
                MaxPlus.ofUnits(arcs.weight(number), decimals),
                MaxPlus.ofUnits(arcs.transit(number), transitDecimals));
    }

    List<Arc> arcs(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(this::arc).toList();
    }

    int[] tails(int[] numbers) {
        return Arrays.stream(numbers).map(arcs::tail).toArray();
    }

    Digraph digraph() {
        return arcs;
    }

    long unitsInOne() {
        return Units.powerOfTen(decimals);
    }

    long transitUnitsInOne() {
        return Units.powerOfTen(transitDecimals);
    }

    /**
     * The graph as text.
     *
     * @return its size
     */
    @Override
    public String toString() {
        return "TimedGraph{" + nodeCount() + " nodes, " + arcCount() + " arcs}";
    }
}
