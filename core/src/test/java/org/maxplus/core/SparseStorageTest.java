package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.longs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.maxplus.core.internal.storage.Grid;
import org.maxplus.core.internal.storage.Units;

/** Every storage, forced on the same entries and mixed with every other, gives the same answers and refusals. */
class SparseStorageTest {
    /** Dense, which the other tests hold against the definitions; then sparse on ε, and on +∞ if that can be chosen. */
    static List<MaxPlusMatrix> storages(MaxPlusMatrix matrix) {
        Grid grid = matrix.grid(matrix.decimals()).toDense();
        List<Grid> grids = new ArrayList<>(List.of(grid, grid.toSparse(Units.EPSILON)));
        if (grid.hasTop()) {
            grids.add(grid.toSparse(Units.TOP));
        }
        return grids.stream()
                .map(one -> new MaxPlusMatrix(one, matrix.decimals()))
                .toList();
    }

    private static MaxPlusMatrix sample(Samples samples, int rows, int columns) {
        long rest = samples.oneOf(E, E, TOP);
        long percentRest = samples.oneOf(0, 50, 90, 97, 100);
        long percentInfinite = samples.oneOf(0, 0, 20);
        long range = samples.oneOf(3, 1000, 1L << 40);
        long[][] entries = samples.matrix(
                rows,
                columns,
                () -> samples.chance(percentRest)
                        ? rest
                        : samples.chance(percentInfinite) ? samples.oneOf(E, TOP) : samples.vector(1, range)[0]);
        MaxPlusMatrix whole = Plain.matrix(entries);
        return new MaxPlusMatrix(whole.grid(0), (int) samples.oneOf(0, 0, 1, 3));
    }

    private static int size(Samples samples) {
        return samples.chance(35) ? samples.between(32, 40) : samples.between(1, 5);
    }

    /** The answers as text, which no equals method under test takes part in. */
    private static List<String> answers(Callable<?>... operations) throws Exception {
        List<String> answers = new ArrayList<>();
        for (Callable<?> operation : operations) {
            try {
                answers.add(Arrays.deepToString(new Object[] {operation.call()}));
            } catch (MathRuntimeException | ArithmeticException e) {
                answers.add(e.toString());
            }
        }
        return answers;
    }

    @Property(seed = "1", tries = 250)
    void operationsOnOneMatrix(@ForAll long seed) throws Exception {
        Samples samples = new Samples(seed);
        int m = size(samples);
        int n = samples.chance(50) ? m : size(samples);
        MaxPlusVector x = sample(samples, 1, n).getRowVector(0);
        MaxPlusVector b = sample(samples, 1, m).getRowVector(0);
        MaxPlus d = sample(samples, 1, 1).getEntry(0, 0);
        int[] rows = IntStream.range(0, size(samples))
                .map(k -> samples.between(0, m - 1))
                .toArray();
        int[] columns = IntStream.range(0, size(samples))
                .map(k -> samples.between(0, n - 1))
                .toArray();
        List<List<String>> all = new ArrayList<>();
        for (MaxPlusMatrix a : storages(sample(samples, m, n))) {
            FieldMatrix<MaxPlus> theirs = MatrixUtils.createFieldMatrix(a.getData());
            assertThat(a.hashCode()).isEqualTo(theirs.hashCode());
            assertThat(a.getSubMatrix(rows, columns).getData())
                    .isDeepEqualTo(theirs.getSubMatrix(rows, columns).getData());
            assertThat(a.finiteColumns(rows[0]))
                    .isEqualTo(IntStream.range(0, n)
                            .filter(j -> theirs.getEntry(rows[0], j).isFinite())
                            .toArray());
            all.add(answers(
                    a::copy,
                    a::transpose,
                    a::conjugate,
                    a::toRealMatrix,
                    a::getTrace,
                    a::isFinite,
                    a::isRowAstic,
                    a::isColumnAstic,
                    () -> a.operate(x),
                    () -> a.dualOperate(x),
                    () -> a.preMultiply(b),
                    () -> a.residuate(b),
                    () -> a.decidingColumns(rows[0], x),
                    () -> a.decidingColumns(m - 1, new ArrayFieldVector<>(x)),
                    () -> a.scalarAdd(d),
                    () -> a.scalarMultiply(d),
                    () -> a.power(3),
                    () -> a.getRowVector(rows[0]),
                    () -> a.getColumnVector(columns[0]),
                    () -> a.getSubMatrix(rows[0], m - 1, 0, columns[0]),
                    () -> SerializationTest.copy(a),
                    () -> Start.random(seed).vectorFor(a),
                    () -> Start.theorem().vectorFor(a),
                    () -> Start.optimal().vectorFor(a),
                    () -> IterationBound.of(a, Start.zero().vectorFor(a)),
                    () -> IterationBound.lemmaHolds(a),
                    () -> OneSidedSystem.solve(a, b),
                    () -> CycleMean.of(a),
                    () -> CycleMean.of(a).map(CycleMean::eigenvector),
                    () -> KleeneStar.of(a)));
        }
        assertThat(all).containsOnly(all.get(0));
    }

    @Property(seed = "2", tries = 250)
    void operationsOnTwoMatrices(@ForAll long seed) throws Exception {
        Samples samples = new Samples(seed);
        int m = size(samples);
        int n = size(samples);
        MaxPlusMatrix first = sample(samples, m, n);
        MaxPlusMatrix second = samples.chance(20) ? first : sample(samples, m, samples.chance(60) ? n : size(samples));
        List<List<String>> all = new ArrayList<>();
        for (MaxPlusMatrix a : storages(first)) {
            for (MaxPlusMatrix b : storages(second)) {
                assertThat(a.equals(b)).isEqualTo(Arrays.deepEquals(a.getData(), b.getData()));
                all.add(answers(() -> a.add(b), () -> a.dualAdd(b), () -> a.isLessOrEqual(b), () -> a.residuate(b)));
            }
        }
        assertThat(all).containsOnly(all.get(0));
    }

    @Property(seed = "3", tries = 250)
    void productsFollowTheDefinition(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int inner = size(samples);
        MaxPlusMatrix first = new MaxPlusMatrix(units(sample(samples, size(samples), inner)), 0);
        MaxPlusMatrix second = new MaxPlusMatrix(units(sample(samples, inner, size(samples))), 0);
        for (MaxPlusMatrix a : storages(first)) {
            for (MaxPlusMatrix b : storages(second)) {
                assertThat(longs(a.multiply(b))).isDeepEqualTo(Plain.times(longs(first), longs(second)));
                assertThat(longs(a.dualMultiply(b))).isDeepEqualTo(Plain.dualTimes(longs(first), longs(second)));
            }
        }
    }

    private static Grid units(MaxPlusMatrix matrix) {
        return matrix.grid(matrix.decimals());
    }

    @Property(seed = "4", tries = 100)
    void solvers(@ForAll long seed) throws Exception {
        Samples samples = new Samples(seed);
        int m = size(samples);
        int n = size(samples);
        Sides sides = samples.system(m, n, n, samples.oneOf(2, 30, 300));
        MaxPlusVector c = Plain.vector(samples.matrix(1, m, 30, 50)[0]);
        MaxPlusVector d = Plain.vector(samples.matrix(1, m, 30, 50)[0]);
        AlternatingMethod method = new AlternatingMethod();
        List<List<String>> all = new ArrayList<>();
        for (MaxPlusMatrix a : storages(Plain.matrix(sides.a()))) {
            for (MaxPlusMatrix b : storages(Plain.matrix(sides.b()))) {
                all.add(answers(
                        () -> answer(method.solve(a, b)),
                        () -> method.withShortcuts(false).solve(a, b),
                        () -> answer(method.solveSameVariables(a, b)),
                        () -> answer(method.solveSameVariables(a, b, c, d)),
                        () -> Conflict.find(a, b),
                        () -> new Planner().plan(a, b),
                        () -> NearestSchedule.find(a, b).map(nearest -> nearest + " " + nearest.gaps())));
            }
        }
        assertThat(all).containsOnly(all.get(0));
    }

    /** Without the count of iterations, which shortcuts may change. */
    private static List<Object> answer(Solution solution) {
        return List.of(solution.status(), solution.x(), solution.y(), solution.completion());
    }

    @Property(seed = "5", tries = 200)
    void entriesSetOrBuiltInAnyOrder(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int m = size(samples);
        int n = size(samples);
        long[][] plain = samples.matrix(m, n, () -> E);
        MaxPlusMatrix.Builder builder = MaxPlusMatrix.builder(m, n, 0);
        MaxPlusMatrix set = builder.build();
        for (long step = samples.oneOf(0, 30, 60, 600); step > 0; step--) {
            int i = samples.between(0, m - 1) / (samples.chance(50) ? 1 : 10);
            int j = samples.between(0, n - 1) / (samples.chance(50) ? 1 : 10);
            plain[i][j] = samples.oneOf(E, 0, step, -step << 40);
            builder.set(i, j, plain[i][j]);
            set.setEntry(i, j, Plain.number(plain[i][j]));
        }
        assertThat(longs(builder.build())).isDeepEqualTo(plain);
        assertThat(longs(set)).isDeepEqualTo(plain);
        assertThat(longs(set.transpose())).isDeepEqualTo(Plain.transpose(plain));
    }
}
