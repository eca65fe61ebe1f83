package org.maxplus.tables.internal.task;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.cells.CellKind;
import org.maxplus.tables.input.cells.Decimals;
import org.maxplus.tables.input.cells.Token;
import org.maxplus.tables.result.TimeScale;

/**
 * Where time 0 lies for the limits of a plan: at midnight for times of day, and at the start for dates.
 *
 * @param origin the date of time 0, if there are dates
 */
record Timeline(@Nullable LocalDateTime origin, boolean timesOfDay, List<String> warnings) {
    static final Timeline NONE = new Timeline(null, false, List.of());

    private static final BigDecimal DAY = BigDecimal.valueOf(86_400);
    private static final int NANO_PLACES = 9;

    /** Also makes the dates among the points count from time 0. */
    static Timeline of(@Nullable RawTable startAt, List<RawTable> limits, List<RawTable> lengths) {
        lengths.forEach(Timeline::requireNoDate);
        List<RawTable> points = new ArrayList<>(limits);
        if (startAt != null) {
            points.add(0, startAt);
        }
        List<Token> written =
                points.stream().flatMap(table -> table.written().stream()).toList();
        List<Token> dates =
                written.stream().filter(token -> token.kind() == CellKind.DATE).toList();
        if (dates.isEmpty()) {
            return new Timeline(null, written.stream().anyMatch(token -> token.kind() == CellKind.CLOCK), List.of());
        }
        ZoneOffset zone = dates.stream()
                .map(Token::offset)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(ZoneOffset.UTC);
        boolean startIsDate = startAt != null && startAt.written().get(0).kind() == CellKind.DATE;
        BigDecimal first = startIsDate
                ? local(dates.get(0), zone)
                : dates.stream()
                        .map(date -> local(date, zone))
                        .min(BigDecimal::compareTo)
                        .orElseThrow();
        BigDecimal zero = startIsDate
                ? first
                : first.divide(DAY, 0, RoundingMode.CEILING)
                        .subtract(BigDecimal.ONE)
                        .multiply(DAY);
        BigDecimal midnight = zero.divide(DAY, 0, RoundingMode.FLOOR).multiply(DAY);
        for (RawTable table : points) {
            table.rewrite((row, packed) -> switch (table.written().get(row).kind()) {
                case DATE -> Decimals.of(local(table.written().get(row), zone).subtract(zero));
                case CLOCK ->
                    Decimals.of(Decimals.toBigDecimal(packed).add(midnight).subtract(zero));
                default -> packed;
            });
        }
        BigDecimal whole = zero.setScale(0, RoundingMode.FLOOR);
        LocalDateTime origin = LocalDateTime.ofEpochSecond(
                whole.longValueExact(),
                zero.subtract(whole).movePointRight(NANO_PLACES).intValue(),
                ZoneOffset.UTC);
        List<String> warnings = new ArrayList<>();
        if (!startIsDate
                && written.stream()
                        .anyMatch(token ->
                                token.kind() == CellKind.NUMBER || token.kind().isTime())) {
            warnings.add("Times without a date were counted from the beginning of " + origin.toLocalDate()
                    + ". For another day, "
                    + (points.get(0).options().dialog ? "set \"Start at\"" : "give --start-at")
                    + " with a date and time.");
        }
        if (dates.stream().map(date -> date.offset() == null).distinct().count() > 1) {
            warnings.add("Only some dates name a time zone. The others were taken to be in " + zone + " too.");
        }
        return new Timeline(origin, false, warnings);
    }

    /** @param unitSeconds 0 if the numbers have no unit */
    TimeScale scale(int unitSeconds) {
        if (unitSeconds == 0) {
            return TimeScale.PLAIN;
        }
        if (origin != null) {
            return TimeScale.dates(unitSeconds, origin);
        }
        return timesOfDay ? TimeScale.timesOfDay(unitSeconds) : TimeScale.offsets(unitSeconds);
    }

    /** The date's seconds on a clock in the given zone. */
    private static BigDecimal local(Token date, ZoneOffset zone) {
        ZoneOffset own = date.offset();
        int shift = own == null ? 0 : zone.getTotalSeconds() - own.getTotalSeconds();
        return Decimals.toBigDecimal(date.withPoint()).add(BigDecimal.valueOf(shift));
    }

    private static void requireNoDate(RawTable table) {
        for (int row = 0; row < table.written().size(); row++) {
            Token token = table.written().get(row);
            if (token.kind() == CellKind.DATE) {
                throw new InputException(table.place(row, 0) + ": " + Messages.quote(token.text())
                        + " is a date, where a length of time is needed.");
            }
        }
    }
}
