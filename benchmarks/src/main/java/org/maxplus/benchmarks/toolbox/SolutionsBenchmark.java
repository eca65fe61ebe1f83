package org.maxplus.benchmarks.toolbox;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.maxplus.core.DoubleDescription;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** All solutions of the two inequalities on which TPLib was timed, and of other shapes. Each returns its count. */
@State(Scope.Benchmark)
public class SolutionsBenchmark {
    /** TPLib 1.3's milliseconds on this kind of machine. They are quoted: no run repeats them. */
    public static final Map<String, Double> RECORDED =
            Map.of("Solutions.tenRows.tplib", 15_000.0, "Solutions.eightRows.tplib", 17_000.0);

    private static final DoubleDescription METHOD = new DoubleDescription();

    private final MaxPlusMatrix[] tenRows = stored("10x20.csv");
    private final MaxPlusMatrix[] eightRows = stored("8x20.csv");
    private final MaxPlusMatrix[] manyRows = random(20, 25, 1000, 1);
    private final MaxPlusMatrix[] tall = withSlowerB(random(40, 13, 1000, 1), 200);
    private final MaxPlusMatrix[] ties = random(10, 22, 5, 1);
    private final MaxPlusMatrix[] twoLines = random(14, 14, 1000, 1);

    @Benchmark
    public int tenRows() {
        return countOfInequality(tenRows);
    }

    @Benchmark
    public int eightRows() {
        return countOfInequality(eightRows);
    }

    @Benchmark
    public int manyRows() {
        return countOfInequality(manyRows);
    }

    @Benchmark
    public int tall() {
        return countOfInequality(tall);
    }

    @Benchmark
    public int ties() {
        return countOfInequality(ties);
    }

    @Benchmark
    public int twoLines() {
        return METHOD.solve(twoLines[0], twoLines[1]).generators().size();
    }

    private static int countOfInequality(MaxPlusMatrix[] sides) {
        return METHOD.solveInequality(sides[0], sides[1]).generators().size();
    }

    private static MaxPlusMatrix[] random(int rows, int columns, long range, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return halves(Stream.generate(() -> random.longs(columns, 0, range).toArray())
                .limit(2L * rows)
                .toArray(long[][]::new));
    }

    /** So that many rows still leave solutions. */
    private static MaxPlusMatrix[] withSlowerB(MaxPlusMatrix[] sides, long by) {
        return new MaxPlusMatrix[] {sides[0], MaxPlusMatrix.of(sides[1].scalarMultiply(MaxPlus.of(by)))};
    }

    private static MaxPlusMatrix[] stored(String name) {
        try (InputStream file = Objects.requireNonNull(SolutionsBenchmark.class.getResourceAsStream(name))) {
            return halves(new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> Stream.of(line.split(","))
                            .mapToLong(Long::parseLong)
                            .toArray())
                    .toArray(long[][]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows of A, and then those of B. */
    private static MaxPlusMatrix[] halves(long[][] rows) {
        return new MaxPlusMatrix[] {
            MaxPlusMatrix.of(Arrays.copyOf(rows, rows.length / 2)),
            MaxPlusMatrix.of(Arrays.copyOfRange(rows, rows.length / 2, rows.length))
        };
    }
}
