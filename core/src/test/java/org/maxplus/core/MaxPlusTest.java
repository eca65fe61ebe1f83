package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.MaxPlus.EPSILON;
import static org.maxplus.core.MaxPlus.INFINITY;
import static org.maxplus.core.MaxPlus.UNIT;

import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.MathRuntimeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaxPlusTest {
    private static final long LIMIT = 1_000_000_000_000_000_000L;

    @Provide
    Arbitrary<BigDecimal> decimals() {
        return Combinators.combine(
                        Arbitraries.longs().between(-1_000_000_000_000L, 1_000_000_000_000L),
                        Arbitraries.integers().between(0, 5))
                .as(BigDecimal::valueOf);
    }

    @Provide
    Arbitrary<MaxPlus> numbers() {
        return Arbitraries.oneOf(decimals().map(MaxPlus::of), Arbitraries.of(EPSILON, INFINITY, UNIT, MaxPlus.of(0.5)));
    }

    @Property(seed = "1")
    void isAnIdempotentCommutativeSemiring(
            @ForAll("numbers") MaxPlus a, @ForAll("numbers") MaxPlus b, @ForAll("numbers") MaxPlus c) {
        assertThat(a.add(b)).isEqualTo(b.add(a));
        assertThat(a.add(b).add(c)).isEqualTo(a.add(b.add(c)));
        assertThat(a.multiply(b)).isEqualTo(b.multiply(a));
        assertThat(a.multiply(b).multiply(c)).isEqualTo(a.multiply(b.multiply(c)));
        assertThat(a.multiply(b.add(c))).isEqualTo(a.multiply(b).add(a.multiply(c)));
        assertThat(a).isEqualTo(a.add(a)).isEqualTo(a.add(EPSILON)).isEqualTo(a.multiply(UNIT));
        assertThat(a.multiply(EPSILON)).isEqualTo(EPSILON);
    }

    @Property(seed = "2")
    void theDualOperationsMirrorThem(
            @ForAll("numbers") MaxPlus a, @ForAll("numbers") MaxPlus b, @ForAll("numbers") MaxPlus c) {
        assertThat(a.dualAdd(b).conjugate()).isEqualTo(a.conjugate().add(b.conjugate()));
        assertThat(a.dualMultiply(b).dualMultiply(c)).isEqualTo(a.dualMultiply(c.dualMultiply(b)));
        assertThat(a.dualMultiply(b.dualAdd(c))).isEqualTo(a.dualMultiply(b).dualAdd(a.dualMultiply(c)));
        assertThat(a)
                .isEqualTo(a.dualAdd(INFINITY))
                .isEqualTo(a.dualMultiply(UNIT))
                .isEqualTo(a.conjugate().conjugate());
        assertThat(a.dualMultiply(INFINITY)).isEqualTo(INFINITY);
        assertThat(a.multiply(b).compareTo(c) <= 0)
                .isEqualTo(b.compareTo(a.conjugate().dualMultiply(c)) <= 0);
    }

    @Property(seed = "3")
    void computesWithDecimalsExactly(@ForAll("decimals") BigDecimal p, @ForAll("decimals") BigDecimal q) {
        MaxPlus a = MaxPlus.of(p);
        MaxPlus b = MaxPlus.of(q);
        assertThat(a.add(b).toBigDecimal()).isEqualByComparingTo(p.max(q));
        assertThat(a.dualAdd(b).toBigDecimal()).isEqualByComparingTo(p.min(q));
        assertThat(a.multiply(b).toBigDecimal()).isEqualByComparingTo(p.add(q));
        assertThat(a.dualMultiply(b).toBigDecimal()).isEqualByComparingTo(p.add(q));
        assertThat(a.divide(b).toBigDecimal()).isEqualByComparingTo(p.subtract(q));
        assertThat(a.reciprocal().toBigDecimal()).isEqualByComparingTo(p.negate());
        assertThat(a.equals(b)).isEqualTo(p.compareTo(q) == 0);
        assertThat(a).isEqualTo(MaxPlus.of(p.setScale(20))).hasSameHashCodeAs(MaxPlus.of(p.setScale(20)));
    }

    @Property(seed = "4", tries = 3000)
    void readsADoubleAsTheDecimalThatWasWritten(
            @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long units,
            @ForAll @IntRange(max = 15) int places) {
        BigDecimal written = BigDecimal.valueOf(units, places);
        double nearest = Double.parseDouble(written.toString());

        assertThat(MaxPlus.of(nearest).toBigDecimal()).isEqualByComparingTo(written);
        assertThat(MaxPlus.of(written).getReal()).isEqualTo(nearest);
    }

    @Property(seed = "5")
    void aProductIsExactOrRefused(
            @ForAll @LongRange(min = -LIMIT, max = LIMIT) long a,
            @ForAll @LongRange(min = -LIMIT, max = LIMIT) long b) {
        if (Math.abs(a + b) <= LIMIT) {
            assertThat(MaxPlus.of(a).multiply(MaxPlus.of(b))).hasToString(Long.toString(a + b));
        } else {
            assertThatThrownBy(() -> MaxPlus.of(a).multiply(MaxPlus.of(b))).isInstanceOf(ArithmeticException.class);
        }
    }

    @Test
    void knowsItsSpecialValues() {
        assertThat(MaxPlus.of(0.1).multiply(MaxPlus.of(0.2))).hasToString("0.3");
        assertThat(MaxPlus.of(-0.0)).isEqualTo(UNIT).isEqualTo(UNIT.getField().getOne());
        assertThat(MaxPlus.of(Double.NEGATIVE_INFINITY))
                .isEqualTo(UNIT.getField().getZero())
                .hasToString("ε");
        assertThat(MaxPlus.of(Double.POSITIVE_INFINITY)).isEqualTo(INFINITY).hasToString("+∞");
        assertThat(EPSILON.getReal()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(INFINITY.getReal()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(EPSILON.isZero()).isTrue();
        assertThat(UNIT.isZero()).isFalse();
        assertThat(MaxPlus.of(7).multiply(3)).isEqualTo(MaxPlus.of(7));
        assertThat(MaxPlus.of(7).multiply(0)).isEqualTo(EPSILON);
        assertThat(MaxPlus.of(LIMIT)).isGreaterThan(MaxPlus.of(1e-15)).isLessThan(INFINITY);
        assertThat(UNIT.getField().getRuntimeClass()).isEqualTo(MaxPlus.class);
    }

    /** The last two are how ε and +∞ are stored. */
    @ParameterizedTest
    @ValueSource(longs = {LIMIT + 1, -LIMIT - 1, Long.MAX_VALUE, Long.MIN_VALUE, -35 * (LIMIT / 10), 35 * (LIMIT / 10)})
    void refusesAValueThatItCannotHold(long value) {
        assertThatThrownBy(() -> MaxPlus.of(value)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> MaxPlus.of(BigDecimal.valueOf(value))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> MaxPlus.of(2.0 * value)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void refusesToRound() {
        assertThatThrownBy(() -> MaxPlus.of(0.1 + 0.2))
                .isInstanceOf(MathIllegalArgumentException.class)
                .hasMessageStartingWith("0.30000000000000004 has too many digits");
        assertThatThrownBy(() -> MaxPlus.of(1.0 / 3)).hasMessageContaining("too many digits");
        assertThatThrownBy(() -> MaxPlus.of(Double.MIN_VALUE)).hasMessageContaining("too many digits");
        assertThatThrownBy(() -> MaxPlus.of(Double.NaN)).hasMessage("NaN is not a max-plus number");
        assertThatThrownBy(() -> MaxPlus.of(new BigDecimal("1e-16"))).hasMessageContaining("from 0 to 15, not 16");
        assertThatThrownBy(() -> MaxPlus.of(LIMIT / 2).multiply(MaxPlus.of(0.1)))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void saysWhyAnOperationDoesNotExist() {
        assertThatThrownBy(UNIT::negate)
                .isInstanceOf(MathRuntimeException.class)
                .hasMessageContaining("residuat");
        assertThatThrownBy(() -> UNIT.subtract(UNIT)).hasMessageContaining("no subtraction");
        assertThatThrownBy(() -> UNIT.multiply(-1)).hasMessageContaining("no negative multiple");
        assertThatThrownBy(() -> UNIT.divide(EPSILON)).hasMessageStartingWith("ε has no inverse");
        assertThatThrownBy(INFINITY::reciprocal).hasMessageStartingWith("+∞ has no inverse");
        assertThatThrownBy(EPSILON::toBigDecimal).hasMessage("ε is not a finite number");
    }
}
