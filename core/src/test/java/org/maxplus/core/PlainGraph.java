package org.maxplus.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** A graph with transit times, and the definitions in their slow and obvious form. */
record PlainGraph(int nodes, List<Link> links) {
    record Link(int from, int to, long weight, long transit) {}

    /** With many ties, or with numbers around the limits of 64 and 128 bits in a product. */
    static PlainGraph random(Samples samples, int nodes, int arcs, int leastTransit) {
        long range = samples.oneOf(1, 2, 50, 1L << 31, 1L << 45, 1L << 58, 1_000_000_000_000_000_000L);
        long longest = samples.oneOf(0, 1, 3, 1L << 29, 1L << 44, 999_999_999_999_999_999L);
        long[] weights = samples.vector(arcs, range);
        long[] transits = samples.vector(arcs, longest);
        return new PlainGraph(
                nodes,
                IntStream.range(0, arcs)
                        .mapToObj(k -> new Link(
                                samples.between(0, nodes - 1),
                                samples.between(0, nodes - 1),
                                weights[k],
                                leastTransit + Math.abs(transits[k])))
                        .toList());
    }

    TimedGraph build() {
        TimedGraph.Builder builder = TimedGraph.builder(nodes, 0, 0);
        links.forEach(link -> builder.add(link.from(), link.to(), link.weight(), link.transit()));
        return builder.build();
    }

    /** Each simple cycle, from its lowest node. */
    List<List<Link>> cycles() {
        List<List<Link>> cycles = new ArrayList<>();
        for (int first = 0; first < nodes; first++) {
            extend(first, first, List.of(), cycles);
        }
        return cycles;
    }

    private void extend(int first, int last, List<Link> path, List<List<Link>> cycles) {
        for (Link link : links) {
            if (link.from() == last && link.to() >= first && path.stream().noneMatch(old -> old.to() == link.to())) {
                List<Link> longer = new ArrayList<>(path);
                longer.add(link);
                if (link.to() == first) {
                    cycles.add(longer);
                } else {
                    extend(first, link.to(), longer, cycles);
                }
            }
        }
    }

    static BigFraction ratio(List<Link> cycle) {
        BigFraction weight = BigFraction.ZERO;
        BigFraction transit = BigFraction.ZERO;
        for (Link link : cycle) {
            weight = weight.add(link.weight());
            transit = transit.add(link.transit());
        }
        return weight.divide(transit);
    }

    boolean reaches(int from, int to) {
        Set<Integer> reached = new HashSet<>(Set.of(from));
        for (int round = 0; round < nodes; round++) {
            links.stream().filter(link -> reached.contains(link.from())).forEach(link -> reached.add(link.to()));
        }
        return reached.contains(to);
    }

    /** max (a − λτ + v_j) over the arcs from each node. An eigenvector is its own step. */
    List<Optional<BigFraction>> step(List<Optional<BigFraction>> v, BigFraction rate) {
        return IntStream.range(0, nodes)
                .mapToObj(i -> links.stream()
                        .filter(link -> link.from() == i)
                        .flatMap(link -> v.get(link.to()).stream()
                                .map(rest -> rest.add(link.weight()).subtract(rate.multiply(link.transit()))))
                        .max(Comparator.naturalOrder()))
                .toList();
    }

    List<Optional<BigFraction>> heaviestWalksTo(int target, BigFraction rate) {
        List<Optional<BigFraction>> v = Collections.nCopies(nodes, Optional.empty());
        for (int round = 0; round < nodes; round++) {
            v = new ArrayList<>(step(v, rate));
            v.set(target, Optional.of(BigFraction.ZERO));
        }
        return v;
    }
}
