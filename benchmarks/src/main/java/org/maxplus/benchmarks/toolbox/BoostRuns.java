package org.maxplus.benchmarks.toolbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.maxplus.benchmarks.cold.Commands;
import org.maxplus.core.CycleTimes;
import org.maxplus.core.Monitor;
import org.maxplus.core.TimedGraph;

/** Runs Boost on the graphs of {@link CycleBenchmark}, and checks our answers. */
public final class BoostRuns {
    private static final Path PROGRAM = Commands.FOLDER.resolve("boost-cycle-ratio");
    private static final Path GRAPH = Commands.FOLDER.resolve("graph.txt");

    private BoostRuns() {}

    public static Map<String, Double> measure() throws IOException, InterruptedException {
        Map<String, Double> scores = new HashMap<>();
        for (CycleBenchmark.Kind kind : CycleBenchmark.Kind.values()) {
            ArcList arcs = kind.arcs();
            Stream<String> lines = IntStream.range(0, arcs.from().length).mapToObj(arcs::line);
            Files.write(
                    GRAPH, Stream.concat(Stream.of("" + arcs.nodes()), lines).toList());
            Commands.Solve boost = Commands.solve(Map.of(), PROGRAM.toString(), GRAPH.toString());
            BigFraction ours = provenRatio(arcs.graph());
            String[] sums = boost.status().split("/");
            BigFraction theirs = new BigFraction(Long.parseLong(sums[0]), Long.parseLong(sums[1]));
            if (theirs.compareTo(ours) > 0) {
                throw new IllegalStateException(kind + ": Boost found " + theirs + ", above our " + ours);
            }
            System.out.println(
                    kind + ": the ratio is " + ours + (theirs.equals(ours) ? ", as" : ", but " + theirs) + " in Boost");
            scores.put("Cycle.boost." + kind, boost.millis());
        }
        return scores;
    }

    /**
     * The critical cycle attains the ratio. No arc gains on the eigenvector, so no cycle that reaches the critical one is
     * better: in a strongly connected graph that is a proof.
     */
    private static BigFraction provenRatio(TimedGraph graph) {
        CycleTimes times = CycleTimes.of(graph);
        BigFraction ratio = times.mean().orElseThrow();
        List<Optional<BigFraction>> v =
                List.copyOf(times.eigenvector(times.eigenvalues().size() - 1, Monitor.NONE));
        BigFraction round =
                times.criticalCycle().stream().map(arc -> gain(arc, ratio)).reduce(BigFraction.ZERO, BigFraction::add);
        boolean bounded = graph.arcs()
                .allMatch(arc -> v.get(arc.to())
                        .map(rest -> rest.add(gain(arc, ratio))
                                        .compareTo(v.get(arc.from()).orElseThrow())
                                <= 0)
                        .orElse(true));
        if (round.signum() != 0 || !bounded) {
            throw new IllegalStateException(times + " is wrong");
        }
        return ratio;
    }

    private static BigFraction gain(TimedGraph.Arc arc, BigFraction ratio) {
        return ratio.multiply(-arc.transit().toBigDecimal().longValueExact())
                .add(arc.weight().toBigDecimal().longValueExact());
    }
}
