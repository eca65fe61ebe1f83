package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Matrices that no heap holds as dense ones, and on which a pass over every cell would take minutes. */
class LargeSparseTest {
    private static final int N = 200_000;

    /** A ring with arcs i → i + 1 of weight 1.5. */
    private final MaxPlusMatrix ring = shift(1, 15);

    private final MaxPlusMatrix identity = MaxPlusMatrix.identity(N);
    private final MaxPlusVector zeros = MaxPlusVector.of(new long[N]);

    private static MaxPlusMatrix shift(int by, long tenths) {
        MaxPlusMatrix.Builder builder = MaxPlusMatrix.builder(N, N, 1);
        IntStream.range(0, N).forEach(i -> builder.set(i, (i + by) % N, tenths));
        return builder.build();
    }

    @Test
    void algebra() throws Exception {
        assertThat(ring.power(4))
                .isEqualTo(shift(4, 60))
                .hasSameHashCodeAs(shift(4, 60))
                .isNotEqualTo(ring);
        assertThat(ring.transpose()).isEqualTo(shift(N - 1, 15));
        assertThat(ring.scalarMultiply(MaxPlus.of(1))).isEqualTo(shift(1, 25));
        assertThat(ring.residuate(shift(3, 20))).isEqualTo(shift(2, 5));
        assertThat(ring.conjugate().dualMultiply(ring.conjugate()))
                .isEqualTo(shift(2, 30).conjugate());
        assertThat(ring.dualMultiply(ring)).isEqualTo(ring.createMatrix(N, N));
        assertThat(ring.conjugate().dualOperate(zeros)).isEqualTo(zeros.mapMultiply(MaxPlus.of(-1.5)));
        assertThat(ring.add(identity).finiteColumns(N - 1)).containsExactly(0, N - 1);
        assertThat(identity.isLessOrEqual(ring.add(identity))).isTrue();
        assertThat(identity.getSubMatrix(1, N - 1, 1, N - 1)).isEqualTo(MaxPlusMatrix.identity(N - 1));
        assertThat(SerializationTest.copy(ring.conjugate())).isEqualTo(ring.conjugate());
        assertThat(ring).hasToString("MaxPlusMatrix{200000 × 200000, 200000 finite entries}");
    }

    @Test
    void fillingEntryByEntry() {
        MaxPlusMatrix filled = ring.createMatrix(N, N);
        for (int i = N - 1; i >= 0; i--) {
            filled.addToEntry(i, (i + 1) % N, MaxPlus.of(1.5));
        }
        assertThat(filled).isEqualTo(ring);
    }

    @Test
    void systemsAndCycles() {
        MaxPlusVector deadlines = MaxPlusVector.of(LongStream.range(0, N).toArray());
        AlternatingMethod method = new AlternatingMethod();

        assertThat(OneSidedSystem.solve(ring, deadlines).isUnique()).isTrue();
        assertThat(method.withStart(Start.random(1)).solve(ring, identity).status())
                .isEqualTo(Status.SOLVED);
        assertThat(method.solveSameVariables(ring, shift(2, 15), zeros, zeros).status())
                .isEqualTo(Status.SOLVED);
        assertThat(method.solveSameVariables(ring, identity).status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(CycleMean.of(ring).orElseThrow().mean()).isEqualTo(new BigFraction(3, 2));
        assertThat(CycleMean.of(ring.getSubMatrix(1, N - 1, 1, N - 1))).isEmpty();
    }

    @Test
    void aDenseSystemWithManyColumnsAndTheSameVariables() {
        MaxPlusMatrix a = MaxPlusMatrix.of(new long[2][N]);

        assertThat(new AlternatingMethod().solveSameVariables(a, a).x()).isEqualTo(zeros);
    }

    @Test
    void whatHasToBeDenseIsRefused() {
        MaxPlusMatrix.Builder cross = MaxPlusMatrix.builder(N, N, 0);
        IntStream.range(0, N).forEach(k -> cross.set(0, k, 0).set(k, 0, 0));
        List<Runnable> dense = List.of(
                ring::getData,
                ring::toRealMatrix,
                () -> ring.scalarAdd(MaxPlus.UNIT),
                () -> KleeneStar.of(identity),
                () -> zeros.outerProduct(zeros),
                () -> cross.build().power(2));
        dense.forEach(call -> assertThatThrownBy(call::run)
                .isInstanceOf(MathIllegalArgumentException.class)
                .hasMessageContaining("more than the Java heap has")
                .hasCauseInstanceOf(OutOfMemoryError.class));
    }

    @Test
    void refusalsNameTheEntry() {
        MaxPlusMatrix.Builder builder = MaxPlusMatrix.builder(N, 3, 0);
        identity.setEntry(N - 1, 7, MaxPlus.INFINITY);

        assertThatThrownBy(() -> CycleMean.of(identity)).hasMessage("A, entry (199999, 7): +∞ is not allowed here");
        assertThatThrownBy(() -> Start.theorem().vectorFor(ring)).hasMessageStartingWith("A, entry (0, 0): ε, but");
        assertThatThrownBy(() -> builder.set(0, 3, 0)).hasMessage("entry (0, 3): outside a 200000 × 3 matrix");
        assertThatThrownBy(() -> builder.set(5, 2, Long.MAX_VALUE))
                .hasMessageStartingWith("entry (5, 2): a value passes");
        assertThatThrownBy(() -> MaxPlusMatrix.builder(0, 3, 0)).hasMessageContaining("at least one row");
    }
}
