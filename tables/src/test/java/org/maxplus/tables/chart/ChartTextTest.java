package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.tables.chart.Schedules.bar;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.gantt.GapPoint;
import org.maxplus.tables.internal.gantt.ProductRow;
import org.maxplus.tables.internal.gantt.ScheduleChart;
import org.maxplus.tables.internal.planchart.MachineEntry;
import org.maxplus.tables.internal.planchart.PlanChart;
import org.maxplus.tables.internal.planchart.ProductEntry;
import org.maxplus.tables.result.TimeScale;

class ChartTextTest {

    private static String schedule(String text) {
        List<ProductRow> rows = List.of(new ProductRow(text, bar(text, -0.5, 12345.5), bar(text, 0, 12345.25), true));
        List<GapPoint> gaps = List.of(new GapPoint(1, new BigDecimal("2.5")), new GapPoint(20_000, BigDecimal.ONE));
        return new ScheduleChart(text, text, text, text, TimeScale.PLAIN, rows, gaps).toSvg();
    }

    private static String plan(String text, List<String> conflict) {
        boolean inConflict = !conflict.isEmpty();
        Bar bar = inConflict ? null : bar(text, -0.5, 12345.5);
        BigDecimal one = BigDecimal.ONE;
        List<ProductEntry> products = List.of(new ProductEntry(text, bar, null, null, one, one, inConflict));
        List<MachineEntry> machines = List.of(new MachineEntry(text, null, null, one, one, inConflict));
        TimeScale dates = TimeScale.dates(60, LocalDateTime.of(2026, 3, 2, 8, 0));
        return new PlanChart(text, text, text, text, dates, products, machines, machines, conflict).toSvg();
    }

    private static String experiment(String text) {
        return new ExperimentChart(text, text, List.of(new StartSeries(text, 12345, 1.5, 1, 2.5, 54321.5))).toSvg();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>x</script>", "R&D &amp; \"Q\" 'A'", "]]><!-- %s", "Čelik 机器 😀"})
    void textStaysTextInPictureAndPage(String text) {
        for (String svg : List.of(schedule(text), experiment(text), plan(text, List.of()), plan(text, List.of(text)))) {
            Picture page = Picture.parse(HtmlPage.of(text, svg));

            assertThat(page.tooltip()).isEqualTo(text);
            assertThat(page.tagged("svg").get(0).element().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
            assertThat(page.texts("title")).containsExactly(text);
            assertThat(page.texts("subtitle")).containsExactly(text);
            assertThat(page.tagged("svg").get(0).tagged("*"))
                    .map(shape -> shape.element().getTagName())
                    .isSubsetOf("title", "desc", "g", "rect", "line", "circle", "polygon", "polyline", "text");
        }
        assertThat(Picture.parse(schedule(text)).texts("name")).containsExactly(text);
    }

    @Test
    void charactersThatXmlForbidsAreReplaced() {
        String text = "a\0b\u001bc\ud800d\uffffe\nf\u202eg\udc00";
        Picture page = Picture.parse(HtmlPage.of(text, schedule(text)));

        assertThat(List.of(page.tooltip(), page.one("name").text()))
                .containsOnly("a\ufffdb\ufffdc\ufffdd\ufffde fg\ufffd");
    }

    @Test
    void aLongLabelKeepsBothEndsAndIsWholeInTheTooltip() {
        String text = "Frame" + "😀".repeat(100) + "0017";
        Picture row = Picture.parse(schedule(text)).one("product");

        assertThat(String.join("", row.texts("name"))).matches("Frame(😀){1,20}…(😀){0,10}0017");
        assertThat(row.tooltip()).startsWith(text);
        assertThat(schedule("x".repeat(1_000_000)).length()).isLessThan(20_000);
    }

    /** The widths are those of Arial and of full-width letters, in ems. */
    @ParameterizedTest
    @CsvSource({"机, 1", "W, 0.944", "Æ, 1", "Ю, 1.01", "щ, 0.823", "O, 0.778"})
    void aLongNameOfWideLettersFillsTwoLinesAndStaysClearOfTheBars(String letter, double ems) {
        Picture picture = Picture.parse(plan(letter.repeat(90), List.of()));

        assertThat(picture.one("product").all("name"))
                .hasSize(2)
                .allSatisfy(line -> assertThat(line.left() + line.text().length() * ems * line.number("font-size"))
                        .isBetween(100.0, picture.one("time-axis").one("axis").number("x1")));
    }

    @Test
    void longNamesThatDifferInTheMiddleStayApart() {
        String name = "Extra long touring frame with double-butted tubes, size %d, in matt green with rack mounts";
        List<String> lines = PlanPictures.ofProducts(List.of(
                        PlanPictures.product(name.formatted(58), 1, 2, 3),
                        PlanPictures.product(name.formatted(60), 1, 2, 3)))
                .texts("name");

        assertThat(String.join(" ", lines)).containsSubsequence("Extra", "58", "Extra", "60");
    }

    @Test
    void aCutDoesNotPartALetterFromItsAccent() {
        assertThat(Picture.parse(schedule("e\u0301".repeat(100))).texts("name"))
                .hasSize(2)
                .allMatch(line -> line.matches("(e\u0301|…)+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG-u-nu-arab"})
    void theLocaleChangesNothing(String tag) {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.US);
            String expected = HtmlPage.of("Title", schedule("Bike") + experiment("zero") + plan("Bike", List.of()));
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(HtmlPage.of("Title", schedule("Bike") + experiment("zero") + plan("Bike", List.of())))
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
