package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;
import static org.maxplus.core.Plain.longs;
import static org.maxplus.core.Plain.matrix;
import static org.maxplus.core.Plain.vector;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.BlockFieldMatrix;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Products, duals and residuation, in both kinds of storage. */
class MaxPlusMatrixTest {
    private static final long LIMIT = 1_000_000_000_000_000_000L;

    @Property(seed = "1", tries = 1200)
    void productsWithAVectorFollowTheDefinitions(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] a = entries(samples, size(samples), size(samples));
        long[] x = entries(samples, 1, a[0].length)[0];
        long[] b = entries(samples, 1, a.length)[0];
        MaxPlusMatrix own = matrix(a);

        assertThat(longs(own.operate(vector(x)))).isEqualTo(Plain.times(a, x));
        assertThat(longs(own.dualOperate(vector(x)))).isEqualTo(Plain.dualTimes(a, x));
        assertThat(longs(own.preMultiply(vector(b)))).isEqualTo(Plain.times(Plain.transpose(a), b));
        assertThat(longs(own.residuate(vector(b)))).isEqualTo(Plain.dualTimes(Plain.conjugate(a), b));

        long z = Plain.times(a, x)[0];
        assertThat(own.decidingColumns(0, vector(x)))
                .isEqualTo(IntStream.range(0, x.length)
                        .filter(j -> Plain.isFinite(z) && Plain.times(a[0][j], x[j]) == z)
                        .toArray());
    }

    @Property(seed = "2", tries = 250)
    void productsOfMatricesFollowTheDefinitionsAndHipparchus(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] a = entries(samples, size(samples), size(samples));
        long[][] b = entries(samples, a[0].length, size(samples));
        long[][] c = entries(samples, a.length, size(samples));
        MaxPlusMatrix product = matrix(a).multiply(matrix(b));

        assertThat(product).isEqualTo(matrix(Plain.times(a, b)));
        assertThat(product).isEqualTo(generic(a).multiply(generic(b)));
        assertThat(matrix(a).dualMultiply(matrix(b))).isEqualTo(matrix(Plain.dualTimes(a, b)));
        assertThat(matrix(a).residuate(matrix(c))).isEqualTo(matrix(Plain.dualTimes(Plain.conjugate(a), c)));
        assertThat(matrix(a).conjugate()).isEqualTo(matrix(Plain.conjugate(a)));
    }

    @Property(seed = "3", tries = 2000)
    void residuationGivesTheGreatestVectorThatMeetsTheDeadlines(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[] values = {E, E, -1, 0, 1, 2, TOP};
        MaxPlusMatrix a = matrix(samples.matrix(2, 2, () -> samples.oneOf(values)));
        MaxPlusVector x = vector(samples.oneOf(values), samples.oneOf(values));
        MaxPlusVector b = vector(samples.oneOf(values), samples.oneOf(values));

        assertThat(a.operate(x).isLessOrEqual(b)).isEqualTo(x.isLessOrEqual(a.residuate(b)));
    }

    @Property(seed = "4", tries = 500)
    void orderAndAsticTestsFollowTheDefinitions(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] a = samples.matrix(2, 2, () -> samples.oneOf(E, E, E, 0, 0, 1, 1, TOP));
        long[][] b = samples.matrix(2, 2, () -> samples.oneOf(E, 0, 1, TOP));
        long[][] least = new long[2][2];
        IntStream.range(0, 4).forEach(k -> least[k / 2][k % 2] = Math.min(a[k / 2][k % 2], b[k / 2][k % 2]));

        assertThat(longs(matrix(a).dualAdd(matrix(b)))).isDeepEqualTo(least);
        assertThat(longs(vector(a[0]).dualAdd(vector(b[0])))).isEqualTo(least[0]);
        assertThat(matrix(a).isLessOrEqual(matrix(b))).isEqualTo(Arrays.deepEquals(a, least));
        assertThat(vector(a[0]).isLessOrEqual(vector(b[0]))).isEqualTo(Arrays.equals(a[0], least[0]));
        assertThat(matrix(a).isFinite()).isEqualTo(Plain.isFinite(a));
        assertThat(matrix(a).isRowAstic()).isEqualTo(isRowAstic(a));
        assertThat(matrix(a).isColumnAstic()).isEqualTo(isRowAstic(Plain.transpose(a)));
        assertThat(matrix(a).isDoublyAstic()).isEqualTo(isRowAstic(a) && isRowAstic(Plain.transpose(a)));
    }

    @Property(seed = "5", tries = 150)
    void entriesSurviveChangesOfStorageAndOfDecimals(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] hundredths = Plain.mapFinite(samples.matrix(32, 32, 100, 0), v -> 100 * v);
        MaxPlusMatrix own = MaxPlusMatrix.of(Plain.mapFinite(hundredths, v -> v / 100));
        for (int change = 0; change < 6; change++) {
            int i = samples.between(0, 1) * 31;
            hundredths[i][3] = samples.oneOf(E, TOP, 100, 110, 111, 100L << 28, (100L << 28) + 100, -100L << 40);
            own.setEntry(
                    i,
                    3,
                    Plain.isFinite(hundredths[i][3])
                            ? MaxPlus.of(hundredths[i][3] / 100.0)
                            : Plain.number(hundredths[i][3]));
            long[] x = samples.vector(32, 100);

            assertThat(own.isFinite()).isEqualTo(Plain.isFinite(hundredths));
            assertThat(Plain.units(own.operate(MaxPlusVector.ofUnits(x, 2)), 2)).isEqualTo(Plain.times(hundredths, x));
            assertThat(Plain.units(own.preMultiply(MaxPlusVector.ofUnits(x, 2)), 2))
                    .isEqualTo(Plain.times(Plain.transpose(hundredths), x));
        }
    }

    @Property(seed = "6", tries = 400)
    void productsLongEnoughToSkipRowsFollowTheDefinition(@ForAll long seed) {
        Samples samples = new Samples(seed);
        long[][] a = entries(samples, samples.between(1, 6), samples.between(128, 200));
        long[][] b = entries(samples, a[0].length, samples.between(1, 12));

        assertThat(matrix(a).multiply(matrix(b))).isEqualTo(matrix(Plain.times(a, b)));
    }

    /** The row that promises most gives −2 · 10¹⁸ in the second column, where the other rows give −1. */
    @Test
    void aTermBelowTheRangeDoesNotSpoilAProduct() {
        long[][] a = {new long[128]};
        long[][] b = new long[128][];
        Arrays.setAll(b, k -> new long[] {-1, 0});
        Arrays.fill(a[0], -1);
        a[0][1] = -LIMIT;
        b[1] = new long[] {LIMIT, -LIMIT};

        assertThat(longs(matrix(a).multiply(matrix(b)))).isDeepEqualTo(new long[][] {{0, -1}});
    }

    @ParameterizedTest
    @ValueSource(longs = {1000, 1_000_000_000_000_000L})
    void aProductLargeEnoughForThreads(long range) {
        Samples samples = new Samples(range);
        long[][] a = samples.matrix(131, 150, range, 30);
        long[][] b = samples.matrix(150, 120, range, 30);

        assertThat(longs(matrix(a).multiply(matrix(b)))).isDeepEqualTo(Plain.times(a, b));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32})
    void overflowIsRefusedAndNeverTakenForEpsilon(int size) {
        for (long sign : new long[] {1, -1}) {
            MaxPlusMatrix ones = matrix(new Samples(0).matrix(size, size, () -> sign));
            MaxPlusMatrix far = matrix(new Samples(0).matrix(size, size, () -> sign * LIMIT));
            MaxPlusVector edge = far.getRowVector(0);

            assertThatThrownBy(() -> ones.operate(edge)).isInstanceOf(ArithmeticException.class);
            assertThatThrownBy(() -> ones.preMultiply(edge)).isInstanceOf(ArithmeticException.class);
            assertThatThrownBy(() -> far.power(2)).isInstanceOf(ArithmeticException.class);
            assertThatThrownBy(() -> edge.ebeMultiply(edge)).isInstanceOf(ArithmeticException.class);
            assertThatThrownBy(
                            () -> far.setEntry(0, size - 1, far.getEntry(0, 0).multiply(MaxPlus.of(0.5))))
                    .isInstanceOf(ArithmeticException.class);
            assertThat(longs(far.operate(edge.conjugate()))).containsOnly(0);
            assertThat(longs(far.operate(vector(Plain.filled(size, E))))).containsOnly(E);
            assertThat(longs(far.createMatrix(size, size).power(1000).operate(edge)))
                    .containsOnly(E);
        }
    }

    private static boolean isRowAstic(long[][] a) {
        return Arrays.stream(a)
                .allMatch(row -> !Plain.isEpsilon(row) && Arrays.stream(row).noneMatch(v -> v == TOP));
    }

    private static int size(Samples samples) {
        return samples.chance(65) ? samples.between(32, 40) : samples.between(1, 5);
    }

    /** Mostly at or next to the ends of a range, where a kernel would wrap. */
    private static long[][] entries(Samples samples, int rows, int columns) {
        long far = samples.chance(50) ? samples.oneOf(3, 1 << 27, (1 << 28) - 1) : samples.oneOf(Samples.MAGNITUDES);
        long percentEpsilon = samples.oneOf(0, 30, 95);
        long percentTop = samples.oneOf(0, 0, 0, 3);
        return samples.matrix(rows, columns, () -> {
            if (samples.chance(percentEpsilon)) {
                return E;
            }
            return samples.chance(percentTop) ? TOP : samples.oneOf(-far, -far, 0, far) + samples.between(-1, 1);
        });
    }

    private static FieldMatrix<MaxPlus> generic(long[][] a) {
        MaxPlus[][] data = Arrays.stream(a)
                .map(row -> Arrays.stream(row).mapToObj(Plain::number).toArray(MaxPlus[]::new))
                .toArray(MaxPlus[][]::new);
        return a.length % 2 == 0 ? new BlockFieldMatrix<>(data) : MatrixUtils.createFieldMatrix(data);
    }
}
