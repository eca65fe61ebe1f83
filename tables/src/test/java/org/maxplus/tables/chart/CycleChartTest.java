package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.maxplus.core.Monitor;
import org.maxplus.tables.cycle.CycleOptions;
import org.maxplus.tables.cycle.CycleTask;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.Medium;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;
import org.maxplus.tables.input.layout.TableLayout;

class CycleChartTest {
    private static Picture draw(boolean flow, Stream<String> arcs) {
        Sheet sheet = new Sheet("A", Medium.TYPED_TABLE, List.of());
        Stream.concat(Stream.of("From,To,Time,Tokens"), arcs).forEach(line -> {
            sheet.startRow(0);
            Stream.of(line.split(",")).forEach(sheet::text);
        });
        RawTable table =
                TableLayout.table(sheet.end(SheetNotes.NONE), TableLayout.Use.GRAPH, new ReadOptions(), List.of());
        CycleOptions options = new CycleOptions(flow, OptionalInt.empty(), OptionalInt.empty());
        Picture picture = Picture.parse(
                CycleTask.run(table, null, options, Monitor.NONE).chart().toSvg());
        picture.assertOnPage();
        return picture;
    }

    @Test
    void marksTheCriticalOneOfParallelArcsInTheirOwnDirection() {
        for (boolean flow : new boolean[] {false, true}) {
            Picture picture = draw(flow, Stream.of("A,<B>,9,3", "A,<B>,4,0", "<B>,C,2,0", "C,A,1,2", "C,C,3,1"));

            assertThat(picture.texts("title")).containsExactly("Cycle time 7/2 = 3.5");
            assertThat(picture.all("critical-arc"))
                    .extracting(Picture::tooltip)
                    .containsExactlyInAnyOrder("A → <B>\n4, 0 tokens", "<B> → C\n2, 0 tokens", "C → A\n1, 2 tokens");
            assertThat(picture.all("arc"))
                    .extracting(Picture::tooltip)
                    .containsExactlyInAnyOrder("A → <B>\n9, 3 tokens", "C → C\n3, 1 token");
        }
    }

    @Test
    void aLongCycleWithLongNamesIsCutAndKeepsItsLongestStep() {
        String name = "A station with a long name ".repeat(8);
        Picture picture = draw(
                false,
                IntStream.range(0, 3000)
                        .mapToObj(i -> name + i + "," + name + (i + 1) % 3000 + "," + (i == 1777 ? 50 : -1) + ",1"));

        assertThat(picture.texts("name")).hasSize(16).contains("2986 more steps");
        assertThat(picture.texts("number")).hasSize(24).contains("1778");
    }

    @Test
    void aLargeGraphShowsTheCycleAndItsNeighbours() {
        Picture picture = draw(
                false,
                Stream.concat(
                        IntStream.range(0, 500).mapToObj(i -> "N" + i + ",N" + (i + 1) % 500 + ",1,1"),
                        Stream.of("N301,N300,8,1")));

        assertThat(picture.texts("name")).containsExactlyInAnyOrder("N299", "N300", "N301", "N302");
        assertThat(picture.texts("note")).contains("Drawn: 4 of 500 rows and 4 of 501 arcs.");
    }

    @Test
    void withoutACycleNothingIsMarked() {
        Picture picture = draw(false, Stream.of("A,B,1,0"));

        assertThat(picture.texts("title")).containsExactly("No cycle");
        assertThat(picture.all("critical-arc")).isEmpty();
        assertThat(picture.all("arc")).hasSize(1);
    }
}
