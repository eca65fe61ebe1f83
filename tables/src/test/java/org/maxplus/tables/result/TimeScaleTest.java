package org.maxplus.tables.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeScaleTest {
    private static final LocalDateTime ORIGIN = LocalDateTime.of(2026, 2, 28, 22, 0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60 | 0     | 0:00        | 00:00       | 2026-02-28 22:00       | 0 minutes
            60 | 61    | 1:01        | 01:01       | 2026-02-28 23:01       | 1 hour 1 minute
            60 | 2940  | 49:00       | 49:00       | 2026-03-02 23:00       | 49 hours
            60 | -5    | -0:05       | -0:05       | 2026-02-28 21:55       | -5 minutes
            60 | 10.50 | 0:10:30     | 00:10:30    | 2026-02-28 22:10:30    | 10 minutes 30 seconds
            1  | 7.25  | 0:00:07.25  | 00:00:07.25 | 2026-02-28 22:00:07.25 | 7.25 seconds
            1  | -0.5  | -0:00:00.5  | -0:00:00.5  | 2026-02-28 21:59:59.5  | -0.5 seconds
            """)
    void timesAreWrittenAsPeopleWriteThem(
            int unit, BigDecimal number, String duration, String timeOfDay, String date, String words) {
        assertThat(TimeScale.offsets(unit).time(number)).isEqualTo(duration);
        assertThat(TimeScale.timesOfDay(unit).time(number)).isEqualTo(timeOfDay);
        assertThat(TimeScale.dates(unit, ORIGIN).time(number)).isEqualTo(date);
        assertThat(TimeScale.dates(unit, ORIGIN).duration(number)).isEqualTo(duration);
        assertThat(TimeScale.offsets(unit).words(number)).isEqualTo(words);
    }

    @Test
    void plainNumbersStayAsTheyAre() {
        BigDecimal number = new BigDecimal("90.5");

        assertThat(TimeScale.PLAIN.time(number)).isEqualTo("90.5");
        assertThat(TimeScale.PLAIN.words(number)).isEqualTo("90.5");
        assertThat(TimeScale.PLAIN.seconds(number)).isEqualTo(number);
    }

    @Test
    void javaTimesAreExactOrAbsent() {
        TimeScale seconds = TimeScale.dates(1, ORIGIN);

        assertThat(seconds.toDuration(new BigDecimal("-1.25"))).isEqualTo(Duration.ofMillis(-1250));
        assertThat(seconds.toDuration(new BigDecimal("1E-10"))).isNull();
        assertThat(seconds.toDateTime(new BigDecimal("1E12"))).isNull();
        assertThat(seconds.time(new BigDecimal("36E11"))).isEqualTo("1000000000:00");
    }
}
