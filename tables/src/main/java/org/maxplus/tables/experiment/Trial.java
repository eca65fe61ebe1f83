package org.maxplus.tables.experiment;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.AlternatingMethod;
import org.maxplus.core.IterationBound;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.core.Monitor;
import org.maxplus.core.Solution;
import org.maxplus.core.Start;
import org.maxplus.core.Status;
import org.maxplus.tables.internal.task.Monitors;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Row;

/** One random system of the experiment: the bounds of its starts, and the iterations that they really take. */
final class Trial {
    /** The starts that are run, in the order of {@link #outcomes}. The random one is the first of the vectors. */
    static final List<String> STARTS = List.of("theorem", "optimal", "zero", "random");

    private static final int MOST_NUMBERS_IN_A_CELL = 400;

    record Outcome(BigInteger bound, long iterations, boolean solvable) {}

    private final MaxPlusMatrix a;
    private final MaxPlusMatrix b;
    private final MaxPlusVector theoremStart;
    private final List<MaxPlusVector> vectors;
    private final List<BigInteger> randomBounds;
    private final List<Outcome> outcomes;
    private final long beaten;

    Trial(ExperimentOptions options, SplittableRandom random, Monitor monitor) {
        a = MaxPlusMatrix.of(draw(options.size(), options, random));
        b = MaxPlusMatrix.of(draw(options.size(), options, random));
        vectors = Arrays.stream(draw(options.vectors(), options, random))
                .map(MaxPlusVector::of)
                .toList();
        theoremStart = Start.theorem().vectorFor(a);
        randomBounds = vectors.stream().map(x -> bound(x, monitor)).toList();
        outcomes = Stream.of(
                        theoremStart,
                        Start.optimal().vectorFor(a, monitor),
                        Start.zero().vectorFor(a),
                        vectors.get(0))
                .map(x -> run(x, monitor))
                .toList();
        beaten = randomBounds.stream()
                .filter(bound -> outcomes.get(0).bound().compareTo(bound) < 0)
                .count();
    }

    private static long[][] draw(int rows, ExperimentOptions options, SplittableRandom random) {
        long[][] values = new long[rows][options.size()];
        for (long[] row : values) {
            Arrays.setAll(row, j -> random.nextLong(-options.range(), options.range() + 1));
        }
        return values;
    }

    private BigInteger bound(MaxPlusVector x, Monitor monitor) {
        Monitors.pass(monitor, "bounding the iterations", 0, 0);
        return IterationBound.of(a, x).bound();
    }

    private Outcome run(MaxPlusVector x, Monitor monitor) {
        Solution solution = new AlternatingMethod()
                .withStart(Start.of(x))
                .withShortcuts(false)
                .withMonitor(monitor)
                .solve(a, b);
        return new Outcome(bound(x, monitor), solution.iterations(), solution.status() == Status.SOLVED);
    }

    List<Outcome> outcomes() {
        return outcomes;
    }

    boolean beatsAtLeastHalf() {
        return 2 * beaten >= vectors.size();
    }

    boolean beatsMoreThanHalf() {
        return 2 * beaten > vectors.size();
    }

    boolean isBest() {
        return beaten == vectors.size();
    }

    boolean isSecondBest() {
        return beaten == vectors.size() - 1;
    }

    boolean reachesLeastBound() {
        return outcomes.get(0).bound().equals(outcomes.get(1).bound());
    }

    /** A row of {@link ExperimentResult#MATRICES}. */
    Row row(long number) {
        int size = a.getRowDimension();
        return Row.of(
                number,
                text(Lists.onDemand(size, a::getRowVector)),
                text(List.of(theoremStart)),
                outcomes.get(0).bound(),
                text(vectors),
                randomBounds.size() > MOST_NUMBERS_IN_A_CELL ? null : join(randomBounds),
                beaten,
                beatsAtLeastHalf(),
                beatsMoreThanHalf(),
                isBest(),
                isSecondBest(),
                outcomes.get(1).bound(),
                text(Lists.onDemand(size, b::getRowVector)),
                outcomes.get(0).solvable(),
                outcomes.get(0).iterations(),
                outcomes.get(1).iterations(),
                outcomes.get(2).iterations(),
                outcomes.get(3).iterations());
    }

    private @Nullable String text(List<MaxPlusVector> rows) {
        if ((long) rows.size() * a.getColumnDimension() > MOST_NUMBERS_IN_A_CELL) {
            return null;
        }
        return rows.stream()
                .map(row -> join(Arrays.<MaxPlus>asList(row.toArray())))
                .collect(Collectors.joining("; ", "[", "]"));
    }

    private static String join(List<?> numbers) {
        return numbers.stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
