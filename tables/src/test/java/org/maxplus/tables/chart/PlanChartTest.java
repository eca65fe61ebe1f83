package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.maxplus.tables.chart.PlanPictures.machine;
import static org.maxplus.tables.chart.PlanPictures.ofMachines;
import static org.maxplus.tables.chart.PlanPictures.ofProducts;
import static org.maxplus.tables.chart.PlanPictures.product;
import static org.maxplus.tables.chart.PlanPictures.svg;
import static org.maxplus.tables.chart.PlanPictures.time;
import static org.maxplus.tables.chart.PlanPictures.within;
import static org.maxplus.tables.result.Lists.onDemand;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.planchart.MachineEntry;
import org.maxplus.tables.internal.planchart.ProductEntry;
import org.maxplus.tables.result.TimeScale;

class PlanChartTest {

    private static final Offset<Double> PIXEL = offset(1.0);

    @ParameterizedTest
    @CsvSource({"50, 56, bar-a, -6", "56, 50, bar-b, 6"})
    void theEarlierLineWaitsAndTheGapLiesInItsWindow(int endA, int endB, String earlier, String gap) {
        Picture picture = ofProducts(List.of(within(-8, 10, product("Bike", endA, endB, null), false)));
        Picture row = picture.one("product");
        Picture time = picture.one("time-axis");
        Picture gaps = picture.one("gap-axis");

        assertThat(row.one("bar-a").right()).isCloseTo(time.xOf("" + endA), PIXEL);
        assertThat(row.one("bar-b").right()).isCloseTo(time.xOf("" + endB), PIXEL);
        assertThat(row.texts("completion")).containsExactly("" + endA, "" + endB);
        assertThat(row.one("gap").left()).isCloseTo(time.xOf("50"), PIXEL);
        assertThat(row.one("gap").right()).isCloseTo(time.xOf("56"), PIXEL);
        assertThat(row.one("gap").number("y")).isEqualTo(row.one(earlier).number("y"));
        assertThat(row.texts("wait")).containsExactly("6");
        assertThat(row.one("gap-end").number("cx")).isCloseTo(gaps.xOf(gap), PIXEL);
        assertThat(row.one("min-gap").corner(1)).isCloseTo(gaps.xOf("-8"), PIXEL);
        assertThat(row.one("max-gap").corner(1)).isCloseTo(gaps.xOf("10"), PIXEL);
        assertThat(picture.all("column"))
                .filteredOn(heading -> heading.text().endsWith("first") && heading.left() < gaps.xOf("0"))
                .map(Picture::text)
                .containsExactly("Frames first");
    }

    @ParameterizedTest
    @CsvSource({"-8, 10, −8 to 10, 1, 1", "2, , 2 or more, 1, 0", ", 3, 3 or less, 0, 1", "3, 3, exactly 3, 1, 1"})
    void aWindowIsClosedOnlyWhereItHasALimit(Integer min, Integer max, String words, int lower, int upper) {
        Picture row = ofProducts(List.of(within(min, max, product("Bike", 53, 50, null), false)))
                .one("product");

        assertThat(row.texts("window")).containsExactly(words);
        assertThat(row.all("min-gap")).hasSize(lower);
        assertThat(row.all("max-gap")).hasSize(upper);
        assertThat(row.one("gap-end").number("cx"))
                .isBetween(row.one("allowed").left() - 1, row.one("allowed").right() + 1);
    }

    @Test
    void onlyAProductDoneAfterItsDueDateIsLateInShapeAndFigure() {
        Picture picture = ofProducts(List.of(
                product("Late", 50, 56, 44),
                product("Just", 50, 56, 56),
                product("Early", 20, 20, 70),
                product("Any", 9, 9, null)));
        Picture time = picture.one("time-axis");
        Picture late = picture.all("product").get(0);

        assertThat(late.one("due").corner(0)).isCloseTo(time.xOf("44"), PIXEL);
        assertThat(late.one("late").left()).isCloseTo(time.xOf("44"), PIXEL);
        assertThat(late.one("late").right()).isCloseTo(time.xOf("56"), PIXEL);
        assertThat(late.tooltip()).endsWith("Wait: 6\nDue: 44, late by 12");
        assertThat(picture.all("product").get(2).one("due").corner(0)).isCloseTo(time.xOf("70"), PIXEL);
        assertThat(picture.all("product")).map(row -> row.all("late").size()).containsExactly(1, 0, 0, 0);
        assertThat(picture.texts("lateness")).containsExactly("12");
        assertThat(picture.texts("due-date")).containsExactly("44", "56", "70");
    }

    @Test
    void aFarDueDateIsAnArrowAndLeavesTheBarsTheirRoom() {
        Picture picture = ofProducts(List.of(product("Bike", 50, 50, 9000), product("Cart", 50, 50, -9000)));
        Picture axis = picture.one("time-axis").one("axis");
        List<Picture> rows = picture.all("product");

        assertThat(rows.get(0).one("bar-a").number("width")).isGreaterThan(400);
        assertThat(rows.get(0).one("beyond").corner(1)).isGreaterThan(axis.number("x2"));
        assertThat(rows.get(1).one("beyond").corner(1)).isLessThan(axis.number("x1"));
        assertThat(picture.texts("due-date")).containsExactly("9000", "−9000");
        assertThat(picture.texts("lateness")).containsExactly("9050");
        assertThat(picture.texts("legend")).contains("due outside the times shown");
    }

    @Test
    void aProductOfOneLineSaysSoAndHasNoWaitButCanBeLate() {
        Picture row = ofProducts(List.of(product("Wheel", null, 30, 25))).one("product");

        assertThat(row.texts("status")).containsExactly("not made on Frames");
        assertThat(row.all("bar-a")).isEmpty();
        assertThat(row.all("meeting")).isEmpty();
        assertThat(row.texts("completion")).containsExactly("30");
        assertThat(row.texts("wait")).containsExactly("–");
        assertThat(row.texts("lateness")).containsExactly("5");
    }

    @Test
    void aMachineRunsFromItsStartToItsEndBesideItsLimits() {
        Picture picture = ofMachines(
                List.of(machine("Weld", -10, 40, -25, 5)),
                List.of(machine("Lace", 0, 30, 0, null), machine("Spare", null, null, 0, null)));
        Picture time = picture.one("machine-axis");
        List<Picture> rows = picture.all("machine-row");

        assertThat(rows.get(0).one("bar-a").left()).isCloseTo(time.xOf("-10"), PIXEL);
        assertThat(rows.get(0).one("bar-a").right()).isCloseTo(time.xOf("40"), PIXEL);
        assertThat(rows.get(0).one("earliest").corner(1)).isCloseTo(time.xOf("-25"), PIXEL);
        assertThat(rows.get(0).one("latest").corner(1)).isCloseTo(time.xOf("5"), PIXEL);
        assertThat(rows.get(0).tagged("text")).map(Picture::text).containsExactly("Weld", "−10", "40", "−25", "5");
        assertThat(rows.get(1).one("bar-b").right()).isCloseTo(time.xOf("30"), PIXEL);
        assertThat(rows.get(1).all("latest")).isEmpty();
        assertThat(rows.get(2).texts("status")).containsExactly("free: no product needs it");
        assertThat(picture.all("zero").get(0).number("x1")).isCloseTo(time.xOf("0"), PIXEL);
        assertThat(picture.texts("column")).contains("Frames", "Wheels");
    }

    @Test
    void withoutAPlanTheConflictingLimitsAreToldAndDrawn() {
        Picture picture = Picture.parse(svg(
                TimeScale.PLAIN,
                List.of(
                        within(-9, 9, product("Cart", null, null, null), false),
                        within(-2, 4, product("Bike", null, null, 7), true)),
                List.of(new MachineEntry("Weld", null, null, time(0), time(10), true)),
                List.of(machine("Lace", null, null, 60, null)),
                "Bike must be within its window.",
                "Relax one."));
        Picture bike = picture.one("product");
        List<Picture> machines = picture.all("machine-row");

        assertThat(picture.texts("conflict-sentence")).containsExactly("Bike must be within its window.", "Relax one.");
        assertThat(bike.tagged("text")).map(Picture::text).containsExactly("Bike", "−2 to 4");
        assertThat(bike.all("conflict-mark")).hasSize(1);
        assertThat(bike.one("max-gap").corner(1))
                .isCloseTo(picture.one("gap-axis").xOf("4"), PIXEL);
        assertThat(machines).map(row -> row.all("conflict-mark").size()).containsExactly(1, 0);
        assertThat(machines.get(1).one("earliest").corner(1))
                .isCloseTo(picture.one("machine-axis").xOf("60"), PIXEL);
        assertThat(picture.all("status")).isEmpty();
    }

    @Property(tries = 60, seed = "21")
    void everyShapeStaysOnThePageAndNoWordIsAlgebra(@ForAll long seed) {
        Random random = new Random(seed);
        long range = (long) Math.pow(10, random.nextInt(16));
        long shift = random.nextInt(3) > 0 ? 0 : -1_000_000_000_000_000L;
        int places = random.nextInt(2) * random.nextInt(10);
        boolean planned = random.nextInt(4) > 0;
        Supplier<BigDecimal> time = () -> BigDecimal.valueOf(shift + random.nextLong(-range, range), places);
        Supplier<BigDecimal> limit = () -> random.nextBoolean() ? null : time.get();
        Supplier<BigDecimal> gap =
                () -> random.nextBoolean() ? null : BigDecimal.valueOf(random.nextLong(range), places);
        Supplier<String> name = () -> "W".repeat(random.nextInt(80));
        Supplier<Bar> bar = () -> planned && random.nextInt(9) > 0 ? new Bar(name.get(), time.get(), time.get()) : null;
        List<ProductEntry> products = List.copyOf(onDemand(
                1 + random.nextInt(90),
                i -> new ProductEntry(
                        name.get(),
                        bar.get(),
                        bar.get(),
                        i % 2 == 0 ? gap.get() : null,
                        i % 2 == 1 ? gap.get() : null,
                        limit.get(),
                        !planned)));
        List<MachineEntry> machines = List.copyOf(onDemand(
                1 + random.nextInt(120),
                j -> new MachineEntry(
                        name.get(),
                        planned ? time.get() : null,
                        planned ? time.get() : null,
                        limit.get(),
                        limit.get(),
                        !planned)));
        TimeScale times = List.of(
                        TimeScale.PLAIN,
                        TimeScale.offsets(60),
                        TimeScale.timesOfDay(1),
                        TimeScale.dates(60, LocalDateTime.of(2026, 3, 2, 8, 7)))
                .get(random.nextInt(4));
        Picture picture =
                Picture.parse(svg(times, products, machines, machines, planned ? new String[0] : new String[] {"Why"}));

        picture.assertOnPage();
        assertThat(picture.all("axis"))
                .allSatisfy(axis ->
                        assertThat(axis.number("x2") - axis.number("x1")).isGreaterThan(30));
        assertThat(picture.text()).doesNotContainIgnoringCase("ε", "⊗", "iteration", "theorem");
    }
}
