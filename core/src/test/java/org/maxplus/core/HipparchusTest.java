package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.BlockFieldMatrix;
import org.hipparchus.linear.DefaultFieldMatrixChangingVisitor;
import org.hipparchus.linear.DefaultFieldMatrixPreservingVisitor;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldMatrixChangingVisitor;
import org.hipparchus.linear.FieldMatrixPreservingVisitor;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SparseFieldMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every method of Hipparchus' matrix and vector interfaces, found by reflection, does on our classes what it does on
 * Hipparchus' own over our element: with ours as the target, as the operand and as both.
 */
class HipparchusTest {
    private static final int TRIES = 150;

    private static final Set<String> NEED_SUBTRACTION =
            Set.of("subtract", "mapSubtract", "mapSubtractToSelf", "blendArithmeticallyWith");

    private record Kind(UnaryOperator<FieldMatrix<MaxPlus>> matrix, UnaryOperator<FieldVector<MaxPlus>> vector) {}

    private static final Kind OURS = new Kind(MaxPlusMatrix::of, MaxPlusVector::of);
    private static final Kind THEIRS = new Kind(m -> m, v -> v);
    private static final Kind BLOCKS = new Kind(m -> new BlockFieldMatrix<>(m.getData()), v -> v);

    /** What a call returned or threw, and its target and arguments afterwards. */
    private record Effect(Object result, Throwable refusal, List<Object> after) {}

    static Stream<Method> methods() {
        return Stream.of(FieldMatrix.class, FieldVector.class)
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(method -> !method.isBridge() && !method.getName().equals("projection"))
                .sorted(Comparator.comparing(Method::toString));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void doesWhatHipparchusDoes(Method method) throws IllegalAccessException {
        int worked = 0;
        int pointedToResiduation = 0;
        for (long seed = 0; seed < TRIES; seed++) {
            Effect expected = call(method, seed, THEIRS, THEIRS);
            for (Effect actual : List.of(
                    call(method, seed, OURS, OURS),
                    call(method, seed, OURS, THEIRS),
                    call(method, seed, OURS, BLOCKS),
                    call(method, seed, THEIRS, OURS))) {
                assertThat(actual.refusal() == null)
                        .as("seed %d: %s, %s", seed, actual, expected)
                        .isEqualTo(expected.refusal() == null);
                if (actual.refusal() == null) {
                    assertThat(actual).as("seed %d", seed).isEqualTo(expected);
                    worked++;
                } else if (actual.refusal().getMessage().contains("use residuation")) {
                    pointedToResiduation++;
                }
            }
        }
        if (NEED_SUBTRACTION.contains(method.getName())) {
            assertThat(worked).isZero();
            assertThat(pointedToResiduation).isPositive();
        } else {
            assertThat(worked).isPositive();
        }
    }

    private static Effect call(Method method, long seed, Kind targetKind, Kind operandKind)
            throws IllegalAccessException {
        Samples samples = new Samples(seed);
        boolean onVector = method.getDeclaringClass() == FieldVector.class;
        Object target = argument(onVector ? FieldVector.class : FieldMatrix.class, samples, targetKind);
        Object[] arguments = Arrays.stream(method.getParameterTypes())
                .map(type -> argument(type, samples, operandKind))
                .toArray();
        try {
            Object result = method.invoke(target, arguments);
            return new Effect(
                    List.of(contents(result), result == target), null, List.of(contents(target), contents(arguments)));
        } catch (InvocationTargetException e) {
            // Hipparchus' own vectors leave the check of an index to their array.
            if (e.getCause() instanceof MathRuntimeException
                    || (targetKind != OURS && e.getCause() instanceof IndexOutOfBoundsException)) {
                return new Effect(null, e.getCause(), List.of());
            }
            throw new AssertionError("seed " + seed, e.getCause());
        }
    }

    private static Object argument(Class<?> type, Samples samples, Kind kind) {
        if (type == int.class) {
            return samples.chance(5) ? (int) samples.oneOf(-1, 3) : (int) samples.oneOf(0, 0, 1, 1, 2);
        } else if (type == int[].class) {
            return new int[] {samples.between(0, 2), samples.between(0, 1)};
        } else if (type == FieldMatrix.class || type == Object.class) {
            return kind.matrix().apply(new Array2DRowFieldMatrix<>(table(samples)));
        } else if (type == FieldVector.class) {
            return kind.vector().apply(new ArrayFieldVector<>(table(samples)[0]));
        } else if (type == Function.class) {
            return (Function<MaxPlus, MaxPlus>) MaxPlus::conjugate;
        } else if (type == FieldMatrixChangingVisitor.class) {
            return new DefaultFieldMatrixChangingVisitor<>(MaxPlus.EPSILON) {
                @Override
                public MaxPlus visit(int row, int column, MaxPlus value) {
                    return value.multiply(MaxPlus.of(row + column / 8.0));
                }
            };
        } else if (type == FieldMatrixPreservingVisitor.class) {
            return new Recorder();
        }
        MaxPlus[][] table = table(samples);
        return type.isInstance(table) ? table : type.isInstance(table[0]) ? table[0] : table[0][0];
    }

    private static MaxPlus[][] table(Samples samples) {
        MaxPlus[] values = MaxPlusVector.of(
                        Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 1, -3, 0.5, -1.25, 1e12, 7)
                .toArray();
        MaxPlus[][] table = new MaxPlus[samples.between(1, 3)][samples.between(1, 3)];
        for (MaxPlus[] row : table) {
            Arrays.setAll(row, j -> values[samples.between(0, values.length - 1)]);
        }
        return table;
    }

    private static Object contents(Object value) {
        if (value instanceof FieldMatrix<?> matrix) {
            return contents(matrix.getData());
        } else if (value instanceof FieldVector<?> vector) {
            return contents(vector.toArray());
        } else if (value instanceof Object[] array) {
            return Arrays.stream(array).map(HipparchusTest::contents).toList();
        } else if (value instanceof Recorder recorder) {
            return recorder.visits;
        }
        return value instanceof MaxPlus
                        || value instanceof MaxPlusField
                        || value instanceof Integer
                        || value instanceof Boolean
                ? value
                : "nothing to compare";
    }

    private static final class Recorder extends DefaultFieldMatrixPreservingVisitor<MaxPlus> {
        private final List<Object> visits = new ArrayList<>();

        Recorder() {
            super(MaxPlus.EPSILON);
        }

        @Override
        public void visit(int row, int column, MaxPlus value) {
            visits.add(List.of(row, column, value));
        }
    }

    @Test
    void equalityHoldsAcrossImplementations() {
        MaxPlusMatrix own = MaxPlusMatrix.ofUnits(new long[][] {{100, E}, {250, 0}}, 2);
        FieldMatrix<MaxPlus> sparse = new SparseFieldMatrix<>(own);
        for (FieldMatrix<MaxPlus> theirs : List.of(new BlockFieldMatrix<>(own.getData()), sparse)) {
            assertThat(own).isEqualTo(theirs).hasSameHashCodeAs(theirs);
            assertThat(theirs).isEqualTo(own);
            assertThat(theirs.multiply(own)).isEqualTo(own.multiply(theirs));
            assertThat(theirs.add(own)).isEqualTo(own);
        }
        FieldVector<MaxPlus> row = new ArrayFieldVector<>(own.getRow(1));
        assertThat(own.getRowVector(1)).isEqualTo(row).hasSameHashCodeAs(row).isNotEqualTo(own.getRowVector(0));
        assertThat(row).isEqualTo(own.getRowVector(1));
        assertThat(own).hasToString("MaxPlusMatrix{{1,ε},{2.5,0}}");
    }

    @Test
    void theIdentityIsHipparchusOwn() {
        assertThat(MaxPlusMatrix.identity(3))
                .isEqualTo(MatrixUtils.createFieldIdentityMatrix(MaxPlusField.getInstance(), 3));
    }

    @Test
    void thereIsNoProjection() {
        MaxPlusVector v = MaxPlusVector.of(1, 2);
        assertThatThrownBy(() -> v.projection(v))
                .isInstanceOf(MathRuntimeException.class)
                .hasMessageContaining("no orthogonal projection");
    }

    @Test
    void operandsMustFit() {
        assertThatThrownBy(() -> MaxPlusMatrix.identity(2).residuate(MaxPlusVector.of(1, 2, 3)))
                .isInstanceOf(MathIllegalArgumentException.class);
        assertThatThrownBy(() -> MaxPlusMatrix.identity(2).residuate(MaxPlusMatrix.identity(3)))
                .isInstanceOf(MathIllegalArgumentException.class);
    }

    @Test
    void theLuDecompositionThrowsAtItsFirstSubtraction() {
        assertThatThrownBy(() -> new FieldLUDecomposition<>(MaxPlusMatrix.of(new long[][] {{1, 2}, {3, 4}})))
                .hasMessageContaining("no subtraction");
    }

    /** A limit that {@link MaxPlusField} documents. If this fails after an upgrade, the warning there can go. */
    @Test
    void theLuDecompositionTakesEpsilonInTheFirstColumnForSingular() {
        FieldLUDecomposition<MaxPlus> lu = new FieldLUDecomposition<>(MaxPlusMatrix.identity(2));

        assertThat(lu.getSolver().isNonSingular()).isFalse();
        assertThat(lu.getDeterminant()).isEqualTo(MaxPlus.EPSILON);
        assertThatThrownBy(() -> lu.getSolver().solve(MaxPlusVector.of(1, 2))).hasMessageContaining("singular");
    }
}
