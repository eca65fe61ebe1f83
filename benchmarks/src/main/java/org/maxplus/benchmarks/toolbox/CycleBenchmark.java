package org.maxplus.benchmarks.toolbox;

import org.maxplus.core.CycleTimes;
import org.maxplus.core.TimedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cycle ratio of graphs with a million arcs. */
@State(Scope.Benchmark)
public class CycleBenchmark {
    public enum Kind {
        RANDOM,
        SPARSE,
        DENSE,
        TIES,
        HEAVY,
        GRID,
        RING,
        CLASSES;

        /** The target is set for random graphs. */
        public boolean isRandom() {
            return this != GRID && this != RING && this != CLASSES;
        }

        ArcList arcs() {
            return switch (this) {
                case RANDOM -> ArcList.random(200_000, 10_000, 10);
                case SPARSE -> ArcList.random(500_000, 10_000, 10);
                case DENSE -> ArcList.random(2_000, 10_000, 10);
                case TIES -> ArcList.random(200_000, 10, 1);
                case HEAVY -> ArcList.random(200_000, 1_000_000_000_000_000L, 1_000_000);
                case GRID -> ArcList.grid();
                case RING -> ArcList.ring();
                case CLASSES -> ArcList.classes();
            };
        }
    }

    @Param
    public Kind kind = Kind.RANDOM;

    private TimedGraph graph = TimedGraph.builder(1, 0, 0).build();

    @Setup
    public void build() {
        graph = kind.arcs().graph();
    }

    @Benchmark
    public Object ours() {
        return CycleTimes.of(graph);
    }
}
