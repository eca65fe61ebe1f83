package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.tables.chart.PlanPictures.machine;
import static org.maxplus.tables.chart.PlanPictures.ofMachines;
import static org.maxplus.tables.chart.PlanPictures.product;
import static org.maxplus.tables.chart.PlanPictures.svg;
import static org.maxplus.tables.chart.PlanPictures.time;
import static org.maxplus.tables.chart.PlanPictures.within;
import static org.maxplus.tables.result.Lists.onDemand;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxplus.tables.internal.planchart.MachineEntry;
import org.maxplus.tables.result.TimeScale;

class LargePlanTest {

    private static int sum(List<Integer> counts) {
        return counts.stream().mapToInt(count -> count).sum();
    }

    private static List<String> classes(Picture picture, String kind) {
        return picture.all(kind).stream()
                .map(row -> row.one("class").text() + ": "
                        + Picture.value(row.one("count").text()))
                .toList();
    }

    @Test
    void sixtyProductsAndTwoHundredMachinesAllHaveARow() {
        List<MachineEntry> machines = onDemand(100, j -> machine("M" + j, j, 200, 0, null));
        Picture picture = Picture.parse(svg(
                TimeScale.PLAIN, onDemand(60, i -> product("P" + i, i, 70, null)), machines, machines));

        assertThat(picture.all("product")).map(row -> row.one("name").text()).isEqualTo(onDemand(60, i -> "P" + i));
        assertThat(picture.texts("start")).isEqualTo(onDemand(200, j -> "" + j % 100));
        assertThat(picture.texts("column")).filteredOn("Start"::equals).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 1_000_000})
    void manyProductsAreAllCountedAndTheWorstComeFirst(int size) {
        String svg = svg(
                TimeScale.PLAIN,
                onDemand(size, i -> switch (i) {
                    case 111 -> product("P111", 50, 50, 49);
                    case 222 -> product("P222", 50, 52, 50);
                    case 333 -> product("P333", 50, 53, null);
                    case 444 -> product("P444", 200, 200, 200);
                    case 455 -> product("P455", 30, null, null);
                    default -> product("P" + i, 20 + i % 100, 20 + i % 100, 150);
                }),
                List.of(),
                List.of());
        Picture picture = Picture.parse(svg);

        assertThat(picture.texts("name")).startsWith("P222", "P111", "P333").endsWith("P444", "P455");
        assertThat(sum(picture.binCounts("bin-late"))).isEqualTo(2);
        assertThat(sum(picture.binCounts("bin-on-time"))).isEqualTo(size - 2);
        assertThat(classes(picture, "wait-class"))
                .containsExactly("no wait: " + (size - 3), "up to 1: 0", "over 1, up to 2: 1", "over 2, up to 3: 1");
        assertThat(classes(picture, "late-class"))
                .containsExactly("on time: " + (size - 4), "up to 1: 1", "over 1, up to 2: 1");
        assertThat(picture.texts("note").get(0))
                .startsWith("Longest wait: 3. Late: 2 of")
                .endsWith("one line only: 1.");
        assertThat(svg.length()).isLessThan(100_000);
        assertThat(picture.number("height")).isLessThan(1600);
    }

    @Test
    void manyMachinesAreAllCountedAndTheNotableOnesDrawn() {
        List<MachineEntry> machines = onDemand(50_000, j -> switch (j) {
            case 700 -> machine("first", -5, 60, -5, null);
            case 800 -> machine("last", 10, 900, 0, null);
            case 900 -> machine("tight", 10, 60, 0, 10);
            case 950 -> machine("free", null, null, 0, null);
            default -> machine("M" + j, j % 40, 60, 0, 99);
        });
        Picture picture = ofMachines(machines, List.of(machine("only", 0, 5, 0, null)));

        assertThat(picture.texts("name"))
                .contains("first", "last", "tight", "only")
                .hasSizeLessThan(20);
        assertThat(sum(picture.binCounts("bin-a"))).isEqualTo(49_999);
        assertThat(picture.binCounts("bin-b")).containsExactly(1);
        assertThat(picture.texts("note")).contains("Free, as no product needs them: 1.");
    }

    @Test
    void aLargeConflictIsCountedInFullAndKeepsItsAdvice() {
        String[] sentences =
                IntStream.range(0, 5000).mapToObj(i -> "Sentence " + i).toArray(String[]::new);
        List<MachineEntry> machines =
                onDemand(900, j -> new MachineEntry("M" + j, null, null, time(j), time(999), j == 450));
        String svg = svg(
                TimeScale.PLAIN,
                onDemand(9000, i -> within(0, 0, product("P" + i, null, null, null), i >= 4000)),
                machines,
                List.of(),
                sentences);
        Picture picture = Picture.parse(svg);

        assertThat(picture.texts("conflict-sentence")).endsWith("Sentence 11", "… and 4987 more.", "Sentence 4999");
        assertThat(picture.texts("name")).startsWith("P4000").contains("M450", "M899");
        assertThat(String.join(" ", picture.texts("note"))).contains("60 of 5000 windows");
        assertThat(svg.length()).isLessThan(100_000);
    }
}
