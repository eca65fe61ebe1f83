package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.maxplus.tables.chart.Schedules.bar;
import static org.maxplus.tables.chart.Schedules.chart;
import static org.maxplus.tables.chart.Schedules.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.gantt.GapPoint;
import org.maxplus.tables.internal.gantt.ProductRow;

class ScheduleChartTest {

    private static final Offset<Double> PIXEL = within(1.0);

    @ParameterizedTest
    @CsvSource({
        "3, 0, 12, 12",
        "-30, -17, -4, −4",
        "0.001, 0.0025, 0.0070, 0.007",
        "1000000000000001, 1000000000000003, 1000000000000007, 1\u202f000\u202f000\u202f000\u202f000\u202f007",
        "999999999999999.001, 999999999999999.002, 999999999999999.004, 999\u202f999\u202f999\u202f999\u202f999.004"
    })
    void barsRunFromTheirStartsAndMeetAtTheCompletion(String startA, String startB, String end, String written) {
        Picture picture = draw(new ProductRow("Bike", bar("Weld", startA, end), bar("Lace", startB, end), false));

        assertThat(picture.one("bar-a").left()).isCloseTo(picture.xOf(startA), PIXEL);
        assertThat(picture.one("bar-b").left()).isCloseTo(picture.xOf(startB), PIXEL);
        assertThat(picture.one("bar-a").right()).isCloseTo(picture.xOf(end), PIXEL);
        assertThat(picture.one("bar-b").right()).isCloseTo(picture.xOf(end), PIXEL);
        assertThat(picture.one("bar-a").number("width")).isGreaterThan(200);
        assertThat(picture.one("bar-a").number("y"))
                .isLessThan(picture.one("bar-b").number("y"));
        assertThat(picture.one("product").one("meeting").number("x1")).isCloseTo(picture.xOf(end), PIXEL);
        assertThat(picture.texts("completion")).containsExactly(written);
        assertThat(picture.all("gap")).isEmpty();
        assertThat(picture.all("conflict-mark")).isEmpty();
    }

    @Test
    void namesLinesMachinesAndStarts() {
        Picture picture = draw(new ProductRow("Bike", bar("Weld", 3, 12), bar("Lace", 0, 12), false));

        assertThat(picture.texts("legend")).startsWith("Frames", "Wheels");
        assertThat(picture.texts("machine")).containsExactly("Weld · starts at 3", "Lace · starts at 0");
        assertThat(picture.one("product").tooltip())
                .isEqualTo("Bike\nFrames: Weld starts at 3, complete at 12\nWheels: Lace starts at 0, complete at 12");
    }

    @ParameterizedTest
    @CsvSource({"10.5, 12, bar-a", "12, 10.5, bar-b"})
    void aGapExtendsTheEarlierBarToTheLaterEnd(String endA, String endB, String earlier) {
        Picture picture = draw(new ProductRow("Bike", bar("Weld", 3, endA), bar("Lace", 0, endB), false));
        Picture row = picture.one("product");

        assertThat(row.one("gap").left()).isCloseTo(picture.xOf("10.5"), PIXEL);
        assertThat(row.one("gap").right()).isCloseTo(picture.xOf("12"), PIXEL);
        assertThat(row.one("gap").number("y")).isEqualTo(row.one(earlier).number("y"));
        assertThat(row.texts("gap-size")).containsExactly("1.5");
        assertThat(row.texts("completion")).containsExactly("12");
        assertThat(row.all("meeting")).isEmpty();
    }

    @Test
    void aNegativeDurationIsDashedAndAZeroOneVisible() {
        Picture picture = draw(new ProductRow("Bike", bar("Weld", 9, 4), bar("Lace", 4, 4), false));

        assertThat(picture.one("bar-a").left()).isCloseTo(picture.xOf("4"), PIXEL);
        assertThat(picture.one("bar-a").right()).isCloseTo(picture.xOf("9"), PIXEL);
        assertThat(picture.one("bar-a").element().hasAttribute("stroke-dasharray"))
                .isTrue();
        assertThat(picture.one("bar-b").number("width")).isBetween(1.0, 3.0);
        assertThat(picture.texts("legend")).anyMatch(text -> text.startsWith("negative duration"));
    }

    @Test
    void aTimeAxisOfHugeRangeStatesItsUnit() {
        Picture picture = draw(new ProductRow("Bike", bar("Weld", 0, "1e15"), bar("Lace", "4e14", "1e15"), false));

        assertThat(picture.texts("caption")).containsExactly("Time (× 10¹²)");
        assertThat(picture.one("bar-b").left()).isCloseTo(picture.xOf("400"), PIXEL);
    }

    @Test
    void withoutAScheduleTheConflictIsMarkedByShapeAndWord() {
        Picture picture = draw(
                new ProductRow("Bike", null, null, true),
                new ProductRow("Cart", null, null, false),
                new ProductRow("Trike", null, null, true));

        assertThat(picture.one("conflict-note").text()).contains("2 products").endsWith(": Bike, Trike");
        assertThat(picture.all("product"))
                .map(row -> row.all("conflict-mark").size())
                .containsExactly(1, 0, 1);
        assertThat(picture.texts("status")).containsExactly("in conflict", "no schedule", "in conflict");
        assertThat(picture.all("x-tick")).isEmpty();
    }

    @Test
    void aPartialScheduleSaysWhichProductsAreLeftOut() {
        Picture picture = draw(
                new ProductRow("Bike", bar("Weld", 0, 0), bar("Lace", 0, 0), false),
                new ProductRow("Cart", null, null, false));

        assertThat(picture.all("product").get(0).all("meeting")).hasSize(1);
        assertThat(picture.all("product").get(1).texts("status")).containsExactly("cannot be synchronised");
    }

    @Test
    void convergencePlotsGapAgainstIteration() {
        Picture picture = Picture.parse(
                chart(List.of(), point(1, 8), point(2, 2), point(5, 0)).toSvg());
        Picture plot = picture.one("convergence");
        List<Picture> dots = plot.all("point");
        double zero = plot.one("axis").number("y1");

        assertThat(dots.get(0).number("cx")).isCloseTo(plot.xOf("1"), PIXEL);
        assertThat(dots.get(1).number("cx")).isCloseTo(plot.xOf("2"), PIXEL);
        assertThat(dots.get(2).number("cx")).isCloseTo(plot.xOf("5"), PIXEL);
        assertThat(dots.get(2).number("cy")).isEqualTo(zero);
        assertThat(zero - dots.get(0).number("cy"))
                .isGreaterThan(100)
                .isCloseTo(4 * (zero - dots.get(1).number("cy")), PIXEL);
        assertThat(plot.texts("x-tick")).containsExactly("1", "2", "3", "4", "5");
        assertThat(picture.one("outcome").text()).endsWith("8 after iteration 1 and 0 after iteration 5.");
    }

    @Test
    void oneIterationIsASentenceAndNoneIsNothing() {
        Picture one = Picture.parse(chart(List.of(), point(1, 0)).toSvg());

        assertThat(one.one("outcome").text()).endsWith("was 0 after iteration 1.");
        assertThat(one.all("convergence")).isEmpty();
        assertThat(draw().all("outcome")).isEmpty();
        assertThat(draw().texts("note")).containsExactly("There are no products.");
    }

    @Property(tries = 60, seed = "20")
    void everyShapeStaysOnThePage(@ForAll long seed) {
        Random random = new Random(seed);
        long range = (long) Math.pow(10, random.nextInt(16));
        long offset = random.nextBoolean() ? 0 : -1_000_000_000_000_000L;
        int places = random.nextInt(10);
        List<ProductRow> rows = new ArrayList<>();
        for (int i = random.nextInt(random.nextBoolean() ? 10 : 200); i >= 0; i--) {
            List<BigDecimal> times = random.longs(4, -range, range)
                    .mapToObj(units -> BigDecimal.valueOf(offset + units, places))
                    .toList();
            String name = "W".repeat(random.nextInt(80));
            rows.add(new ProductRow(
                    name,
                    new Bar(name, times.get(0), times.get(1)),
                    new Bar(name, times.get(2), times.get(3)),
                    random.nextBoolean()));
        }
        Picture picture =
                Picture.parse(chart(rows, point(1, range), point(range + 1, 0)).toSvg());

        picture.assertOnPage();
    }

    private static GapPoint point(long iteration, long gap) {
        return new GapPoint(iteration, BigDecimal.valueOf(gap));
    }
}
