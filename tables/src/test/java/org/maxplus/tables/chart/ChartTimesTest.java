package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.maxplus.tables.chart.PlanPictures.machine;
import static org.maxplus.tables.chart.PlanPictures.product;
import static org.maxplus.tables.chart.PlanPictures.svg;
import static org.maxplus.tables.chart.PlanPictures.time;
import static org.maxplus.tables.chart.PlanPictures.within;
import static org.maxplus.tables.result.Lists.onDemand;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxplus.tables.internal.gantt.GapPoint;
import org.maxplus.tables.internal.gantt.ProductRow;
import org.maxplus.tables.internal.gantt.ScheduleChart;
import org.maxplus.tables.result.TimeScale;

class ChartTimesTest {

    /** A Wednesday, at no round time. */
    private static final LocalDateTime ORIGIN = LocalDateTime.of(2026, 12, 30, 8, 7);

    private static Picture schedule(TimeScale times, Object start, Object endA, Object endB, GapPoint... gaps) {
        ProductRow row =
                new ProductRow("Bike", Schedules.bar("Weld", start, endA), Schedules.bar("Lace", start, endB), false);
        return Picture.parse(new ScheduleChart("", "", "A", "B", times, List.of(row), List.of(gaps)).toSvg());
    }

    private static double tick(Picture picture, String label) {
        return picture.all("x-tick").get(picture.texts("x-tick").indexOf(label)).left();
    }

    @ParameterizedTest
    @CsvSource({
        "OFFSET, 60, -20, 170, -15, −0:15, 0:00, 2:50",
        "OFFSET, 1, 0, 170, 15, 0:00:15, 0:00:30, 0:02:50",
        "OFFSET, 60, 0, 2, 1, 0:01, 0:02, 0:02",
        "OFFSET, 3600, 0, 1.25, 0.5, 0:30, 0:35, 1:15",
        "TIME_OF_DAY, 60, 487, 1500, 1440, 24:00, 25:00, 25:00",
        "DATE, 60, 0, 170, 53, 09:00, 09:10, 10:57",
        "DATE, 60, 0, 3000, 953, 31 Dec, 06:00, 1 Jan 2027 10:07",
        "DATE, 60, 0, 100000, 16793, 11 Jan 2027, 25 Jan 2027, 9 Mar 2027 18:47"
    })
    void ticksFallOnRoundTimesWhereTheirLabelsSay(
            TimeScale.Kind kind,
            int unit,
            double start,
            double end,
            double at,
            String label,
            String next,
            String done) {
        Picture picture = schedule(new TimeScale(kind, unit, ORIGIN), start, end, end);
        Picture bar = picture.one("bar-a");

        assertThat(picture.texts("x-tick")).containsSequence(label, next);
        assertThat(tick(picture, label))
                .isCloseTo(bar.left() + bar.number("width") * (at - start) / (end - start), offset(1.0));
        assertThat(picture.texts("completion")).containsExactly(done);
    }

    @Test
    void gapsAreDurationsAlsoBetweenDates() {
        Picture picture = schedule(
                TimeScale.dates(60, ORIGIN), 0, 60, 150, new GapPoint(1, time(120)), new GapPoint(2, time(90)));

        assertThat(picture.texts("gap-size")).containsExactly("1:30");
        assertThat(picture.texts("y-tick")).containsExactly("0:00", "0:30", "1:00", "1:30", "2:00");
        assertThat(picture.one("outcome").text()).contains("2:00 after iteration 1");
        assertThat(picture.texts("caption")).contains("Time (Wednesday 30 December 2026)", "Gap (h:mm)");
        assertThat(picture.texts("machine")).contains("Weld · starts at 08:07");
    }

    @Test
    void aPlanOfOneDayNamesAnyOtherDayAndHasWholeDatesInItsTooltips() {
        Picture picture = Picture.parse(svg(
                TimeScale.dates(60, ORIGIN),
                List.of(within(-5, 90, product("Bike", 65, 60, 53), false), product("Cart", 60, 60, 1440)),
                List.of(machine("Weld", 0, 65, 0, null)),
                List.of()));

        assertThat(picture.all("product").get(0).tagged("text"))
                .map(Picture::text)
                .containsExactly("Bike", "Weld", "Lace", "09:12", "09:07", "09:00", "0:12", "0:05", "−0:05 to 1:30");
        assertThat(picture.texts("due-date")).containsExactly("09:00", "31 Dec 08:07");
        assertThat(picture.one("machine-row").tooltip()).contains("End: 2026-12-30 09:12");
    }

    @ParameterizedTest
    @ValueSource(ints = {120, 180, 360, 720, 2880})
    void evenlySpreadMinutesGiveALevelOverview(int minutes) {
        Picture picture = Picture.parse(
                svg(TimeScale.offsets(60), onDemand(minutes, i -> product("P", i, i, null)), List.of(), List.of()));
        List<Integer> counts = picture.binCounts("bin-on-time");

        assertThat(counts).hasSizeGreaterThan(30).containsOnly(counts.get(0));
    }
}
