package org.maxplus.core.internal.graph;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.maxplus.core.internal.storage.EntryList;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/**
 * Howard's policy iteration for the maximum cycle mean of a square matrix without +∞, in exact arithmetic. Each node
 * picks a successor, and so leads to a cycle; its value is the weight of the way there, less the cycle's mean a step.
 */
public final class PolicyIteration {
    private static final int NONE = -1;

    /** The eigenvector is {@code wholes[i] + parts[i] / q}, q being the mean's denominator, or ε where wholes is. */
    public record Result(BigFraction mean, int[] cycle, long[] wholes, long[] parts) {}

    /** The mean is {@code whole + part / denominator}, with 0 ≤ part < denominator. */
    private record Cycle(int root, BigFraction mean, long whole, long part, long denominator) {}

    private final Grid a;
    private final int[] next;
    private final long[] wholes;
    private final long[] parts;
    private final EntryList arcs = new EntryList(Units.EPSILON);
    private final List<Cycle> cycles = new ArrayList<>();
    private final int[] cycleOf;

    /** Orders the nodes by the mean of their cycle; NONE for a node that leads to no cycle. */
    private final int[] ranks;

    private PolicyIteration(Grid a) {
        this.a = a;
        next = new int[a.rows()];
        wholes = new long[a.rows()];
        parts = new long[a.rows()];
        cycleOf = new int[a.rows()];
        ranks = new int[a.rows()];
    }

    /** Empty when the matrix has no cycle. */
    public static Optional<Result> run(Grid a, Runnable checkpoint) {
        PolicyIteration iteration = new PolicyIteration(a);
        iteration.dropDeadEnds();
        iteration.improve();
        do {
            checkpoint.run();
            iteration.evaluate();
        } while (iteration.improve());
        return iteration.cycles.stream().max(Comparator.comparing(Cycle::mean)).map(iteration::result);
    }

    private void dropDeadEnds() {
        Arrays.fill(next, NONE);
        int[] exits = new int[a.rows()];
        Deque<Integer> dead = new ArrayDeque<>();
        for (int i = 0; i < a.rows(); i++) {
            exits[i] = arcs.read(a, i);
            if (exits[i] == 0) {
                dead.add(i);
            }
        }
        Grid reversed = dead.isEmpty() ? a : a.transpose();
        while (!dead.isEmpty()) {
            int j = dead.remove();
            ranks[j] = NONE;
            for (int k = 0, count = arcs.read(reversed, j); k < count; k++) {
                if (--exits[arcs.column(k)] == 0) {
                    dead.add(arcs.column(k));
                }
            }
        }
    }

    /** Moves each node to a strictly better successor. Values count only once no node can reach a better mean. */
    private boolean improve() {
        int[] best = next.clone();
        boolean betterMean = false;
        for (int i = 0; i < a.rows(); i++) {
            if (ranks[i] != NONE) {
                best[i] = bestSuccessor(i);
                betterMean |= ranks[best[i]] > ranks[i];
            }
        }
        boolean changed = false;
        for (int i = 0; i < a.rows(); i++) {
            if (best[i] != next[i] && (!betterMean || ranks[best[i]] > ranks[i])) {
                next[i] = best[i];
                changed = true;
            }
        }
        return changed;
    }

    private int bestSuccessor(int node) {
        int best = next[node];
        long bestWeight = best == NONE ? 0 : a.get(node, best);
        for (int k = 0, count = arcs.read(a, node); k < count; k++) {
            int j = arcs.column(k);
            if (ranks[j] != NONE && (best == NONE || isBetter(j, best, arcs.value(k) - bestWeight))) {
                best = j;
                bestWeight = arcs.value(k);
            }
        }
        return best;
    }

    private boolean isBetter(int j, int than, long heavierBy) {
        if (ranks[j] != ranks[than]) {
            return ranks[j] > ranks[than];
        }
        long lead = heavierBy + wholes[j] - wholes[than];
        return lead > 0 || (lead == 0 && parts[j] > parts[than]);
    }

    private void evaluate() {
        cycles.clear();
        Arrays.fill(cycleOf, NONE);
        boolean[] seen = new boolean[a.rows()];
        for (int first = 0; first < a.rows(); first++) {
            if (next[first] != NONE) {
                int node = first;
                for (; !seen[node]; node = next[node]) {
                    seen[node] = true;
                }
                if (cycleOf[node] == NONE) {
                    addCycle(node);
                    valueWayFrom(next[cycles.get(cycles.size() - 1).root()]);
                }
                valueWayFrom(first);
            }
        }
        List<BigFraction> means =
                cycles.stream().map(Cycle::mean).distinct().sorted().toList();
        int[] cycleRanks = cycles.stream()
                .mapToInt(cycle -> Collections.binarySearch(means, cycle.mean()))
                .toArray();
        for (int i = 0; i < a.rows(); i++) {
            ranks[i] = next[i] == NONE ? NONE : cycleRanks[cycleOf[i]];
        }
    }

    /** The lowest node of a cycle has value 0, so a cycle that stays keeps its values, and the iteration ends. */
    private void addCycle(int member) {
        int[] nodes = cycleThrough(member);
        BigInteger weight = BigInteger.ZERO;
        for (int node : nodes) {
            weight = weight.add(BigInteger.valueOf(a.get(node, next[node])));
        }
        BigFraction mean = new BigFraction(weight, BigInteger.valueOf(nodes.length));
        BigInteger part = mean.getNumerator().mod(mean.getDenominator());
        BigInteger whole = mean.getNumerator().subtract(part).divide(mean.getDenominator());
        int root = Arrays.stream(nodes).min().orElseThrow();
        cycleOf[root] = cycles.size();
        wholes[root] = 0;
        parts[root] = 0;
        cycles.add(new Cycle(root, mean, whole.longValueExact(), part.longValueExact(), mean.getDenominatorAsLong()));
    }

    private int[] cycleThrough(int member) {
        List<Integer> nodes = new ArrayList<>(List.of(member));
        for (int node = next[member]; node != member; node = next[node]) {
            nodes.add(node);
        }
        return nodes.stream().mapToInt(Integer::intValue).toArray();
    }

    private void valueWayFrom(int first) {
        Deque<Integer> way = new ArrayDeque<>();
        for (int node = first; cycleOf[node] == NONE; node = next[node]) {
            way.push(node);
        }
        for (int node : way) {
            cycleOf[node] = cycleOf[next[node]];
            Cycle cycle = cycles.get(cycleOf[node]);
            long part = parts[next[node]] - cycle.part();
            long borrow = part < 0 ? 1 : 0;
            parts[node] = part + borrow * cycle.denominator();
            wholes[node] = Units.checked(a.get(node, next[node]) + wholes[next[node]] - cycle.whole() - borrow);
        }
    }

    private Result result(Cycle best) {
        int bestRank = ranks[best.root()];
        for (int i = 0; i < a.rows(); i++) {
            wholes[i] = ranks[i] == bestRank ? wholes[i] : Units.EPSILON;
        }
        return new Result(best.mean(), cycleThrough(best.root()), wholes, parts);
    }
}
