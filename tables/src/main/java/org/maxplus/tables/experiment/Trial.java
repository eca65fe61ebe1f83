package org.maxplus.tables.experiment;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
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
import org.maxplus.tables.Monitors;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Schema;

/** One random system of the experiment: the bounds of its starts, and the iterations that they really take. */
final class Trial {
    /** The starts that are run, in the order of {@link #outcomes}. The random one is the first of the vectors. */
    static final List<String> STARTS = List.of("theorem", "optimal", "zero", "random");

    private static final int MOST_NUMBERS_IN_A_CELL = 400;

    static final Schema<Trial> TABLE = Schema.<Trial>named("matrices")
            .count("Matrix", trial -> trial.number)
            .text("A", trial -> trial.text(rows(trial.a)))
            .text("Theorem start", trial -> trial.text(List.of(trial.theoremStart)))
            .bound("Bound", trial -> trial.theorem.bound)
            .text("Random starts", trial -> trial.text(trial.vectors))
            .text(
                    "Random bounds",
                    trial -> trial.vectors.size() > MOST_NUMBERS_IN_A_CELL ? null : join(trial.randomBounds))
            .count("Beaten", trial -> trial.beaten)
            .flag("At least half", Trial::beatsAtLeastHalf)
            .flag("More than half", Trial::beatsMoreThanHalf)
            .flag("Best", Trial::isBest)
            .flag("Second best", Trial::isSecondBest)
            .bound("Least bound", trial -> trial.optimal.bound)
            .text("B", trial -> trial.text(rows(trial.b)))
            .flag("Solvable", trial -> trial.theorem.solvable)
            .count("Iterations (theorem)", trial -> trial.theorem.iterations)
            .count("Iterations (optimal)", trial -> trial.optimal.iterations)
            .count("Iterations (zero)", trial -> trial.zero.iterations)
            .count("Iterations (random)", trial -> trial.firstRandom.iterations);

    record Attempt(BigInteger bound, long iterations, boolean solvable) {}

    private final long number;
    private final MaxPlusMatrix a;
    private final MaxPlusMatrix b;
    private final MaxPlusVector theoremStart;
    private final List<MaxPlusVector> vectors;
    private final List<BigInteger> randomBounds;
    private final Attempt theorem;
    private final Attempt optimal;
    private final Attempt zero;
    private final Attempt firstRandom;
    private final long beaten;

    Trial(long number, ExperimentOptions options, SplittableRandom random, Monitor monitor) {
        this.number = number;
        a = MaxPlusMatrix.of(draw(options.size(), options, random));
        b = MaxPlusMatrix.of(draw(options.size(), options, random));
        vectors = Arrays.stream(draw(options.vectors(), options, random))
                .map(MaxPlusVector::of)
                .toList();
        theoremStart = Start.theorem().vectorFor(a);
        randomBounds = vectors.stream().map(x -> bound(x, monitor)).toList();
        theorem = run(theoremStart, monitor);
        optimal = run(Start.optimal().vectorFor(a, monitor), monitor);
        zero = run(Start.zero().vectorFor(a), monitor);
        firstRandom = run(vectors.get(0), monitor);
        beaten = randomBounds.stream()
                .filter(bound -> theorem.bound.compareTo(bound) < 0)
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

    private Attempt run(MaxPlusVector x, Monitor monitor) {
        Solution solution = new AlternatingMethod()
                .withStart(Start.of(x))
                .withShortcuts(false)
                .withMonitor(monitor)
                .solve(a, b);
        return new Attempt(bound(x, monitor), solution.iterations(), solution.status() == Status.SOLVED);
    }

    List<Attempt> outcomes() {
        return List.of(theorem, optimal, zero, firstRandom);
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
        return theorem.bound.equals(optimal.bound);
    }

    private static List<MaxPlusVector> rows(MaxPlusMatrix matrix) {
        return Lists.onDemand(matrix.getRowDimension(), matrix::getRowVector);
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
