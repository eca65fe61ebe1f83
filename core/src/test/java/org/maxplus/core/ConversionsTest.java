package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;

import java.math.BigDecimal;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class ConversionsTest {
    private static final long LARGE = 1_000_000_000_000_000L;

    @Property(seed = "1", tries = 300)
    void everyFormHoldsTheSameNumbers(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int places = samples.between(0, 15);
        long[][] units = samples.matrix(samples.between(1, 4), samples.between(1, 4), samples.oneOf(99, LARGE), 20);
        double[][] doubles = Arrays.stream(units)
                .map(row -> Arrays.stream(row)
                        .mapToDouble(v -> v == E ? Double.NEGATIVE_INFINITY : Double.parseDouble(v + "e-" + places))
                        .toArray())
                .toArray(double[][]::new);
        MaxPlusMatrix own = MaxPlusMatrix.ofUnits(units, places);
        MaxPlusVector row = MaxPlusVector.ofUnits(units[0], places);

        assertThat(own.toRealMatrix().getData()).isDeepEqualTo(doubles);
        assertThat(own)
                .isEqualTo(MaxPlusMatrix.of(doubles))
                .isEqualTo(MaxPlusMatrix.of(own.toRealMatrix()))
                .isEqualTo(MaxPlusMatrix.of(MatrixUtils.createFieldMatrix(own.getData())));
        assertThat(Plain.units(row, places)).isEqualTo(units[0]);
        assertThat(row)
                .isEqualTo(own.getRowVector(0))
                .isEqualTo(MaxPlusVector.of(doubles[0]))
                .isEqualTo(MaxPlusVector.of(row.toRealVector()))
                .isEqualTo(MaxPlusVector.of(new ArrayFieldVector<>(row.toArray())));
    }

    @Test
    void aLongNeverPassesThroughADouble() {
        long odd = (1L << 53) + 1;
        assertThat(MaxPlusMatrix.of(new long[][] {{odd}}).operate(MaxPlusVector.of(2L)))
                .hasToString("[" + (odd + 2) + "]");
    }

    @Test
    void roundsHalfToEvenOnRequest() {
        RealMatrix real = MatrixUtils.createRowRealMatrix(
                new double[] {1.0 / 3, 0.1 + 0.2, 0.125, 0.135, -2.675, 1e-300, Double.POSITIVE_INFINITY});

        assertThat(MaxPlusMatrix.of(real, 2).getRowVector(0)).hasToString("[0.33, 0.3, 0.12, 0.14, -2.68, 0, +∞]");
    }

    @Test
    void copiesWhatItIsGiven() {
        long[][] given = {{1, 2}};
        MaxPlusMatrix own = MaxPlusMatrix.of(given);
        MaxPlusVector row = MaxPlusVector.of(given[0]);
        given[0][0] = 9;
        MaxPlusMatrix.of(own).setEntry(0, 1, MaxPlus.UNIT);
        own.getRowVector(0).setEntry(1, MaxPlus.UNIT);
        MaxPlusVector.of(row).setEntry(1, MaxPlus.UNIT);

        assertThat(own.getRowVector(0)).isEqualTo(row).hasToString("[1, 2]");
    }

    @Test
    void decimalsThatNoEntryNeedsLimitNothing() {
        MaxPlusMatrix padded = MaxPlusMatrix.ofUnits(new long[][] {{0, 1_000_000_000}}, 9);
        MaxPlusVector far = MaxPlusVector.of(LARGE, 0);

        assertThat(padded.operate(far)).isEqualTo(MaxPlusVector.of(LARGE));
        assertThat(padded.decidingColumns(0, far)).containsExactly(0);
        padded.setEntry(0, 0, MaxPlus.of(LARGE));
        assertThat(padded.getRowVector(0)).isEqualTo(MaxPlusVector.of(LARGE, 1));
    }

    @Test
    void anEntryThatCannotBeHeldChangesNothing() {
        MaxPlusMatrix matrix = MaxPlusMatrix.of(new long[][] {{LARGE, 1}});
        MaxPlusVector vector = matrix.getRowVector(0);
        MaxPlus fine = MaxPlus.of(new BigDecimal("1e-9"));

        assertThatThrownBy(() -> matrix.setEntry(0, 1, fine)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> vector.setEntry(1, fine)).isInstanceOf(ArithmeticException.class);
        assertThat(matrix.getRowVector(0)).isEqualTo(vector).isEqualTo(MaxPlusVector.of(LARGE, 1));
    }

    @Test
    void namesTheEntryThatItRefuses() {
        assertThatThrownBy(() -> MaxPlusMatrix.of(new double[][] {{0, Double.NaN}}))
                .isInstanceOf(MathIllegalArgumentException.class)
                .hasMessage("entry (0, 1): NaN is not a max-plus number");
        assertThatThrownBy(() -> MaxPlusMatrix.of(MatrixUtils.createRowRealMatrix(new double[] {Double.NaN}), 2))
                .hasMessage("entry (0, 0): NaN is not a max-plus number");
        assertThatThrownBy(() -> MaxPlusMatrix.of(new double[][] {{0}, {1.0 / 3}}))
                .hasMessageStartingWith("entry (1, 0): 0.3333333333333333 has too many digits");
        assertThatThrownBy(() -> MaxPlusMatrix.of(new long[][] {{0}, {Long.MAX_VALUE}}))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageStartingWith("entry (1, 0): a value passes 10^18");
        assertThatThrownBy(() -> MaxPlusMatrix.of(new double[][] {{1e-9, 1e15}}))
                .hasMessageStartingWith("entry (0, 1): a value passes 10^18");
        assertThatThrownBy(() -> MaxPlusVector.of(0, Long.MAX_VALUE))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageStartingWith("entry 1: a value passes 10^18");
        assertThatThrownBy(() -> MaxPlusVector.of(1e-9, 1e15)).hasMessageStartingWith("entry 1: a value passes 10^18");
        assertThatThrownBy(() -> MaxPlusVector.of(0, Double.NaN))
                .isInstanceOf(MathIllegalArgumentException.class)
                .hasMessage("entry 1: NaN is not a max-plus number");
    }

    @Test
    void refusesAShapeThatIsNoMatrix() {
        assertThatThrownBy(() -> MaxPlusMatrix.of(new long[][] {{1, 2}, {3}}))
                .hasMessage("row 1 has 1 entries, but row 0 has 2");
        assertThatThrownBy(() -> MaxPlusMatrix.of(new double[][] {{1}, {2, 3}}))
                .isInstanceOf(MathIllegalArgumentException.class);
        assertThatThrownBy(() -> MaxPlusMatrix.of(new long[0][])).hasMessageContaining("at least one row");
        assertThatThrownBy(() -> MaxPlusMatrix.identity(2_000_000).getData())
                .hasMessageContaining("more than the Java heap");
        assertThatThrownBy(() -> MaxPlusMatrix.ofUnits(new long[1][1], 16)).hasMessageContaining("from 0 to 15");
    }
}
