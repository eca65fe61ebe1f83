package org.maxplus.tables.cycle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hipparchus.fraction.BigFraction;
import org.maxplus.tables.result.TimeScale;

/** A cycle time or an eigenvector's entry, which need not be a decimal. It counts seconds if the times have a unit. */
public record Rate(BigFraction value, boolean inSeconds) {
    private static final int SHOWN_DIGITS = 6;
    private static final int EXACT_PLACES = 9;

    /** What a double, and so KNIME and a spreadsheet, can hold. */
    private static final MathContext HELD = new MathContext(15);

    /** A spreadsheet shows nothing finer than a millisecond. */
    private static final int SECOND_PLACES = 3;

    static Rate of(BigFraction units, TimeScale times) {
        return new Rate(times.unitSeconds() == 1 ? units : units.multiply(times.unitSeconds()), times.hasUnit());
    }

    /** Such as "7/2" or "4". */
    public String fraction() {
        return value.getNumerator()
                + (value.getDenominator().equals(BigInteger.ONE) ? "" : "/" + value.getDenominator());
    }

    /** The fraction with its unit. */
    public String exact() {
        return fraction() + (inSeconds ? " s" : "");
    }

    /** The value itself if it is a short decimal. Otherwise six places, or milliseconds, or more for a small value. */
    public BigDecimal decimal() {
        BigDecimal near = new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), HELD)
                .stripTrailingZeros();
        if (near.scale() > EXACT_PLACES || !is(near)) {
            int least = inSeconds ? SECOND_PLACES : SHOWN_DIGITS;
            int places = Math.max(least, least + near.scale() - near.precision());
            near = near.setScale(inSeconds ? Math.min(places, EXACT_PLACES) : places, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros();
        }
        return near;
    }

    private boolean is(BigDecimal decimal) {
        return decimal.multiply(new BigDecimal(value.getDenominator())).compareTo(new BigDecimal(value.getNumerator()))
                == 0;
    }

    /** For a sentence: "4", "7/2 = 3.5", "10/3 ≈ 3.333333" or "200/3 s ≈ 1 minute 6.667 seconds". */
    public String words() {
        BigDecimal decimal = decimal();
        String shown = (inSeconds ? TimeScale.offsets(1) : TimeScale.PLAIN).words(decimal);
        if (is(decimal) && value.getDenominator().equals(BigInteger.ONE)) {
            return shown;
        }
        return exact() + (is(decimal) ? " = " : " ≈ ") + shown;
    }
}
