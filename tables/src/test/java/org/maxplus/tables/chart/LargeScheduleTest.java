package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.tables.chart.Schedules.bar;
import static org.maxplus.tables.chart.Schedules.chart;
import static org.maxplus.tables.result.Lists.onDemand;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxplus.tables.internal.gantt.Bar;
import org.maxplus.tables.internal.gantt.Lane;
import org.maxplus.tables.internal.gantt.ProductRow;

class LargeScheduleTest {

    private static ProductRow row(int index, long endA, long endB, boolean inConflict) {
        BigDecimal start = BigDecimal.ZERO;
        return new ProductRow(
                "P" + index,
                new Bar("Weld", start, BigDecimal.valueOf(endA)),
                new Bar("Lace", start, BigDecimal.valueOf(endB)),
                inConflict);
    }

    @Test
    void sixtyProductsAllHaveARowOfTheirOwn() {
        Picture picture = Picture.parse(chart(onDemand(60, i -> row(i, i + 1, i + 1, false)))
                .toSvg());

        assertThat(picture.texts("name"))
                .isEqualTo(IntStream.range(0, 60).mapToObj(i -> "P" + i).toList());
        assertThat(picture.all("product"))
                .allSatisfy(row -> assertThat(row.texts("machine")).containsExactly("Weld", "Lace"));
        List<Picture> names = picture.all("name");
        assertThat(names.get(1).number("y") - names.get(0).number("y"))
                .isGreaterThan(names.get(0).number("font-size"));
        assertThat(picture.number("height")).isLessThan(1500);
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 1_000_000})
    void manyProductsAreAllCountedAndTheNotableOnesDrawn(int size) {
        String svg = chart(onDemand(size, i -> switch (i) {
                    case 311 -> row(i, 50, 59, false);
                    case 523 -> row(i, 1, 1, false);
                    case 777 -> row(i, 200, 200, false);
                    case 901 -> new ProductRow("P901", null, null, false);
                    default -> row(i, 20 + i % 100, 20 + i % 100, i == 1234 || i == size - 1);
                }))
                .toSvg();
        Picture picture = Picture.parse(svg);

        assertThat(picture.texts("name")).contains("P311", "P523", "P777", "P901");
        assertThat(picture.all("product"))
                .filteredOn(row -> !row.all("conflict-mark").isEmpty())
                .map(row -> row.one("name").text())
                .containsExactly("P1234", "P" + (size - 1));
        assertThat(picture.all("overview-conflict")).hasSize(2);
        for (String kind : List.of("bin-a", "bin-b")) {
            assertThat(picture.binCounts(kind).stream().mapToInt(count -> count).sum())
                    .isEqualTo(size - 1);
        }
        assertThat(picture.texts("note"))
                .anyMatch(note -> note.endsWith("1 with a gap of at most 9; 1 cannot be synchronised."));
        assertThat(svg.length()).isLessThan(100_000);
        assertThat(picture.number("height")).isLessThan(1000);
    }

    @Test
    void aProductOfOneLineIsShownAmongManyWithoutASchedule() {
        Picture picture = Picture.parse(chart(
                        onDemand(500, i -> new ProductRow("P" + i, null, null, false, i == 321 ? Lane.B : null)))
                .toSvg());

        assertThat(picture.all("product"))
                .filteredOn(row -> row.one("status").text().equals("not made on Wheels"))
                .map(row -> row.one("name").text())
                .containsExactly("P321");
    }

    @Test
    void evenlySpreadCompletionsGiveALevelOverview() {
        Picture picture = Picture.parse(chart(onDemand(2000, i -> row(i, i % 200, i % 200, false)))
                .toSvg());

        assertThat(picture.binCounts("bin-a"))
                .containsOnly(picture.binCounts("bin-a").get(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 21, 500})
    void everyProductOfALargeConflictIsNamed(int conflicts) {
        Picture picture =
                Picture.parse(chart(onDemand(2000, i -> new ProductRow("P" + i, null, null, i >= 2000 - conflicts)))
                        .toSvg());

        List<String> named = new ArrayList<>(picture.texts("name"));
        picture.texts("conflict-list").forEach(line -> named.addAll(List.of(line.split(", ?"))));
        assertThat(named)
                .isEqualTo(IntStream.range(2000 - conflicts, 2000)
                        .mapToObj(i -> "P" + i)
                        .toList());
    }

    @Test
    void aConflictTooLargeToListIsCountedInFull() {
        String svg = chart(onDemand(9000, i -> new ProductRow("P" + i, bar("Weld", 0, 5), bar("Lace", 0, 6), true)))
                .toSvg();
        Picture picture = Picture.parse(svg);

        List<String> lines = picture.texts("conflict-list");
        int listed = String.join(" ", lines.subList(0, lines.size() - 1)).split(" ").length;
        assertThat(lines)
                .last()
                .isEqualTo("and " + (9000 - picture.all("product").size() - listed) + " more");
        assertThat(picture.texts("conflict-note").get(0)).contains("9000 products");
        assertThat(svg.length()).isLessThan(200_000);
    }
}
