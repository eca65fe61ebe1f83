package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.maxplus.core.PlainGraph.Link;

class CycleTimesTest {
    private static final long LARGEST = 1_000_000_000_000_000_000L;

    @Property(seed = "1", tries = 3000)
    void everythingAgreesWithEnumeratingTheCycles(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int n = samples.between(1, 7);
        PlainGraph plain = PlainGraph.random(samples, n, samples.between(0, 2 * n + 2), samples.chance(30) ? 0 : 1);
        List<List<Link>> cycles = plain.cycles();
        List<List<Integer>> deadlocks = cycles.stream()
                .filter(cycle -> cycle.stream().allMatch(link -> link.transit() == 0))
                .map(cycle -> cycle.stream().map(Link::from).toList())
                .toList();
        if (!deadlocks.isEmpty()) {
            assertThatExceptionOfType(DeadlockException.class)
                    .isThrownBy(() -> CycleTimes.of(plain.build()))
                    .satisfies(thrown -> assertThat(deadlocks)
                            .contains(IntStream.of(thrown.cycle()).boxed().toList()));
            return;
        }
        CycleTimes found = CycleTimes.of(plain.build());
        Optional<BigFraction> mean = cycles.stream().map(PlainGraph::ratio).max(Comparator.naturalOrder());
        assertThat(found.mean()).isEqualTo(mean);
        for (int i = 0; i < n; i++) {
            int node = i;
            assertThat(found.cycleTimes().get(i))
                    .isEqualTo(cycles.stream()
                            .filter(cycle -> plain.reaches(node, cycle.get(0).from()))
                            .map(PlainGraph::ratio)
                            .max(Comparator.naturalOrder()));
        }
        List<List<Link>> critical = cycles.stream()
                .filter(cycle -> PlainGraph.ratio(cycle).equals(mean.orElseThrow()))
                .toList();
        assertThat(found.criticalNodes())
                .isEqualTo(critical.stream()
                        .flatMap(List::stream)
                        .mapToInt(Link::from)
                        .distinct()
                        .sorted()
                        .toArray());
        assertThat(critical.isEmpty() ? List.of(List.<Link>of()) : critical).contains(links(found));
        assertEigenspaces(plain, cycles, found);
    }

    /** A cycle gives an eigenvalue if no greater one reaches it, and such cycles that touch give the same vector. */
    private static void assertEigenspaces(PlainGraph plain, List<List<Link>> cycles, CycleTimes found) {
        List<List<Link>> spectral = cycles.stream()
                .filter(cycle -> cycles.stream()
                        .noneMatch(other ->
                                plain.reaches(other.get(0).from(), cycle.get(0).from())
                                        && PlainGraph.ratio(other).compareTo(PlainGraph.ratio(cycle)) > 0))
                .toList();
        assertThat(found.eigenvalues())
                .isEqualTo(spectral.stream()
                        .map(PlainGraph::ratio)
                        .distinct()
                        .sorted()
                        .toList());
        for (int k = 0; k < found.eigenvalues().size(); k++) {
            BigFraction value = found.eigenvalues().get(k);
            List<Link> links = spectral.stream()
                    .filter(cycle -> PlainGraph.ratio(cycle).equals(value))
                    .flatMap(List::stream)
                    .toList();
            PlainGraph critical = new PlainGraph(plain.nodes(), links);
            int[] leaders = links.stream()
                    .mapToInt(Link::from)
                    .filter(i -> IntStream.range(0, i).noneMatch(j -> critical.reaches(i, j)))
                    .distinct()
                    .sorted()
                    .toArray();
            List<List<Optional<BigFraction>>> basis = List.copyOf(found.eigenbasis(k, Monitor.NONE));
            assertThat(basis).hasSize(leaders.length);
            for (int b = 0; b < leaders.length; b++) {
                assertThat(basis.get(b)).isEqualTo(plain.heaviestWalksTo(leaders[b], value));
                assertThat(plain.step(basis.get(b), value)).isEqualTo(basis.get(b));
            }
            List<Optional<BigFraction>> v = found.eigenvector(k, Monitor.NONE);
            assertThat(plain.step(v, value)).isEqualTo(v);
            assertThat(v)
                    .isEqualTo(IntStream.range(0, plain.nodes())
                            .mapToObj(i -> basis.stream()
                                    .flatMap(vector -> vector.get(i).stream())
                                    .max(Comparator.naturalOrder()))
                            .toList());
        }
    }

    /** A finite eigenvector proves that no cycle is above the mean, and the critical cycle that one attains it. */
    @Property(seed = "2", tries = 150)
    void aLargerGraphComesWithItsProof(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int n = samples.between(30, 300);
        List<Link> links = new ArrayList<>(
                PlainGraph.random(samples, n, samples.between(0, 4 * n), 1).links());
        IntStream.range(0, n).forEach(i -> links.add(new Link(i, (i + 1) % n, samples.between(-5, 5), 1)));
        PlainGraph plain = new PlainGraph(n, links);
        CycleTimes found = CycleTimes.of(plain.build());
        List<Optional<BigFraction>> v = found.eigenvector(0, Monitor.NONE);

        assertThat(v).allMatch(Optional::isPresent);
        assertThat(plain.step(v, found.mean().orElseThrow())).isEqualTo(v);
        assertThat(links).containsAll(links(found));
        assertThat(found.mean()).contains(PlainGraph.ratio(links(found)));
    }

    private static List<Link> links(CycleTimes found) {
        return found.criticalCycle().stream()
                .map(arc -> new Link(
                        arc.from(),
                        arc.to(),
                        arc.weight().units(0),
                        arc.transit().units(0)))
                .toList();
    }

    @Test
    void ratiosThatNoDoubleTellsApart() {
        TimedGraph graph = TimedGraph.builder(1, 0, 0)
                .add(0, 0, LARGEST - 2, LARGEST - 1)
                .add(0, 0, LARGEST - 1, LARGEST)
                .add(0, 0, LARGEST - 3, LARGEST - 2)
                .build();
        assertThat(CycleTimes.of(graph).mean()).contains(new BigFraction(LARGEST - 1, LARGEST));
    }

    @Test
    void weightsAndTransitTimesHaveTheirOwnDecimals() {
        double none = Double.NEGATIVE_INFINITY;
        MaxPlusMatrix a = MaxPlusMatrix.of(new double[][] {{none, 1.25}, {2, none}});
        MaxPlusMatrix transits = MaxPlusMatrix.of(new double[][] {{-1, 0.5}, {1, none}});
        CycleTimes found = CycleTimes.of(TimedGraph.of(a, transits));

        assertThat(found.mean()).contains(new BigFraction(13, 6));
        assertThat(found.eigenvector(0, Monitor.NONE))
                .containsExactly(Optional.of(BigFraction.ZERO), Optional.of(new BigFraction(-1, 6)));
        assertThat(found.criticalCycle().get(0)).isEqualTo(new TimedGraph.Arc(0, 1, MaxPlus.of(1.25), MaxPlus.of(0.5)));
    }

    /** Each node's best exit shows only once its neighbour has found its own. */
    @Test
    void newsCrossesALongLineInAFewRounds() {
        int n = 50_000;
        TimedGraph.Builder line = TimedGraph.builder(n, 0, 0).add(0, 0, 0, 1);
        for (int i = 1; i < n; i++) {
            line.add(0, i, -4L * n, 1).add(i, 0, i == n - 1 ? 2L * n : 0, 1).add(i - 1, i, i == 1 ? -4L * n : -1, 1);
        }
        long[] rounds = {0};
        Monitor counting = new Monitor() {
            @Override
            public void progress(String task, long done, long total) {
                rounds[0]++;
            }
        };
        CycleTimes found = CycleTimes.of(line.build(), counting);

        assertThat(found.eigenvector(0, counting).get(1)).contains(new BigFraction(n + 2));
        assertThat(rounds[0]).isBetween(2L, 20L);
    }

    @Test
    void allOfItCanBeCancelled() {
        assertCancellable(MaxPlusMatrix.of(new long[2][2]));
        assertCancellable(MaxPlusMatrix.identity(100));
    }

    private static void assertCancellable(MaxPlusMatrix a) {
        CycleTimes found = CycleTimes.of(TimedGraph.of(a));
        for (String task : List.of("cycle times", "eigenvector", "paths", "multiplying")) {
            Monitor cancelling = new Monitor() {
                private boolean reached;

                @Override
                public void progress(String current, long done, long total) {
                    reached = current.contains(task);
                }

                @Override
                public boolean isCancelled() {
                    return reached;
                }
            };
            assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> {
                KleeneStar.of(a, cancelling);
                found.eigenvector(0, cancelling);
                a.multiply(a, cancelling);
            });
        }
    }

    @Test
    void refusesArcsThatMeanNothing() {
        TimedGraph.Builder builder = TimedGraph.builder(2, 0, 0);
        MaxPlusMatrix a = MaxPlusMatrix.of(new long[][] {{E, 1}, {1, E}});

        assertThatThrownBy(() -> builder.add(0, 2, 1, 1))
                .hasMessage("the arc from 0 to 2 is outside a graph of 2 nodes");
        assertThatThrownBy(() -> builder.add(0, 1, 1, -1)).hasMessageContaining("transit time of at least 0");
        assertThatThrownBy(() -> builder.add(0, 1, LARGEST + 1, 1)).isInstanceOf(ArithmeticException.class);
        assertThat(builder.add(0, 0, E, 1).build().arcs()).isEmpty();
        assertThatThrownBy(() -> TimedGraph.of(a, MaxPlusMatrix.identity(2)))
                .hasMessage("the arc from 0 to 1 needs a finite transit time of at least 0");
        assertThatThrownBy(() -> TimedGraph.of(a, MaxPlusMatrix.identity(3))).hasMessageContaining("must be 2, not 3");
    }
}
