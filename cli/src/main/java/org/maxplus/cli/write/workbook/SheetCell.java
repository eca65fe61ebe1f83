package org.maxplus.cli.write.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.TimeScale;

/**
 * A result's number or time as Excel holds it.
 *
 * @param number what is stored, in days for a time; null if Excel would change or hide it, so that it must be text
 * @param shown the value, or a time's seconds, from which the column's format is chosen
 * @param obstacle what Excel cannot hold, where there is no number
 */
record SheetCell(@Nullable BigDecimal number, BigDecimal shown, String obstacle) {
    static final BigDecimal DAY = BigDecimal.valueOf(86_400);

    private static final int MOST_DIGITS = 15;
    private static final int MOST_SECOND_PLACES = 3;
    private static final MathContext DOUBLE_DIGITS = new MathContext(17);
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** 1 March 1900: before it Excel counts a leap day that never was, and other programs do not. */
    private static final BigDecimal FIRST_DATE = DAY.multiply(BigDecimal.valueOf(61));

    /** The year 10000, from which Excel shows only ####. */
    private static final BigDecimal END_OF_TIME = DAY.multiply(BigDecimal.valueOf(2_958_466));

    static SheetCell of(Number value, Column column, TimeScale times) {
        BigDecimal exact = new BigDecimal(value.toString());
        if (column.isTime() && times.hasUnit()) {
            return time(times.seconds(exact), isDate(column, times) ? times.origin() : null);
        }
        // A mean is a double already, which is what Excel stores.
        boolean fits = value instanceof Double || exact.stripTrailingZeros().precision() <= MOST_DIGITS;
        return fits ? new SheetCell(exact, exact, "") : text("keeps only 15 digits of a number");
    }

    static boolean isDate(Column column, TimeScale times) {
        return column.type() == Column.Type.TIME && times.kind() == TimeScale.Kind.DATE;
    }

    private static SheetCell time(BigDecimal offset, @Nullable LocalDateTime origin) {
        BigDecimal seconds = origin == null ? offset : offset.add(sinceDayZero(origin));
        if (seconds.compareTo(END_OF_TIME) >= 0 || (origin != null && seconds.compareTo(FIRST_DATE) < 0)) {
            return text("shows times only from March 1900 to the year 9999");
        }
        if (seconds.signum() < 0) {
            return text("cannot show a negative time");
        }
        if (seconds.stripTrailingZeros().scale() > MOST_SECOND_PLACES) {
            return text("shows nothing finer than a millisecond");
        }
        return new SheetCell(seconds.divide(DAY, DOUBLE_DIGITS), seconds, "");
    }

    private static BigDecimal sinceDayZero(LocalDateTime date) {
        Duration since = Duration.between(DAY_ZERO, date);
        return BigDecimal.valueOf(since.getSeconds()).add(BigDecimal.valueOf(since.getNano(), 9));
    }

    private static SheetCell text(String obstacle) {
        return new SheetCell(null, BigDecimal.ZERO, obstacle);
    }
}
