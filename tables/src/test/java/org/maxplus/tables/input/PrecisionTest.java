package org.maxplus.tables.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.tables.input.NumberTable.EPSILON;
import static org.maxplus.tables.input.Tables.align;
import static org.maxplus.tables.input.Tables.row;
import static org.maxplus.tables.input.Tables.units;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class PrecisionTest {
    @Test
    void tablesShareTheFewestPlaces() {
        Precision.Aligned aligned = align(row("A", "1", "-inf"), row("B", "0.250", "-1.5"));
        assertThat(aligned.decimals()).isEqualTo(2);
        assertThat(units(aligned.tables().get(0))).containsExactly(100, EPSILON);
        assertThat(units(aligned.tables().get(1))).containsExactly(25, -150);
    }

    @Test
    void longValuesAreRoundedToNinePlacesWithOneWarning() {
        Precision.Aligned aligned = align(row("A", "1", "0.666666666666666667", "0.3333333333"), row("B", "1e-12"));
        assertThat(units(aligned)).containsExactly(1_000_000_000, 666_666_667, 333_333_333);
        assertThat(aligned.warnings())
                .singleElement()
                .asString()
                .contains("9 decimal places", "0.666666666666666667", "A, row 1, column 2");
    }

    @Test
    void largeValuesLeaveFewerPlacesAndRoundingHappensOnce() {
        Precision.Aligned aligned = align(row("A", "0.1234999999999", "-1000000000000"));
        assertThat(aligned.decimals()).isEqualTo(3);
        assertThat(units(aligned)).containsExactly(123, -1_000_000_000_000_000L);
    }

    @Test
    void shortValuesAreNeverRoundedUnasked() {
        assertThatThrownBy(() -> align(row("A", "0.25", "0.33333333333"), row("B", "1", "100000000000000")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("B, row 1, column 2: 100000000000000", "\"0.25\" at A, row 1, column 1");
        assertThatThrownBy(() -> align(row("A", "123456789012345.678901"))).hasMessageContaining("6 decimal places");
    }

    @Test
    void placesOutsideTheRangeAreRefused() {
        for (int places : new int[] {-1, 16}) {
            assertThatThrownBy(() -> Precision.align(List.of(row("A", "1")), OptionalInt.of(places)))
                    .hasMessageContaining("from 0 to 15");
        }
    }

    @Property(seed = "2", tries = 3000)
    void roundsAsBigDecimalDoesOrRefuses(
            @ForAll boolean negative,
            @ForAll @Chars({'0', '1', '4', '5', '9'}) @StringLength(min = 1, max = 24) String digits,
            @ForAll @IntRange(min = -35, max = 5) int exponent,
            @ForAll @IntRange(max = 15) int places) {
        String text = (negative ? "-" : "") + digits + "e" + exponent;
        BigDecimal exact = new BigDecimal(text);
        BigDecimal rounded = exact.setScale(places, RoundingMode.HALF_UP);
        if (rounded.movePointRight(places).abs().compareTo(new BigDecimal("1e15")) > 0) {
            assertThatThrownBy(() -> Precision.align(List.of(row("A", text)), OptionalInt.of(places)))
                    .hasMessageContainingAll("A, row 1, column 1", "too large");
            return;
        }
        Precision.Aligned aligned = Precision.align(List.of(row("A", text)), OptionalInt.of(places));
        assertThat(BigDecimal.valueOf(units(aligned)[0], aligned.decimals())).isEqualTo(rounded);
        assertThat(aligned.warnings()).hasSize(rounded.compareTo(exact) == 0 ? 0 : 1);
    }
}
