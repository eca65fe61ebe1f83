package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExperimentChartTest {

    private static Picture draw(StartSeries... starts) {
        return Picture.parse(new ExperimentChart("Counts", "Seed 1", List.of(starts)).toSvg());
    }

    @Test
    void realCountsAndBoundsEachFillTheirOwnScale() {
        Picture picture =
                draw(new StartSeries("theorem", 30, 4, 10, 8, 3500), new StartSeries("optimal", 30, 2.5, 10, 6, 700));
        Picture theorem = picture.all("start").get(0);
        Picture optimal = picture.all("start").get(1);

        assertThat(picture.texts("name")).containsExactly("theorem", "optimal");
        assertThat(theorem.one("solvable").right()).isCloseTo(picture.xOf("4"), within(1.0));
        assertThat(optimal.one("unsolvable").right()).isCloseTo(picture.xOf("6"), within(1.0));
        assertThat(theorem.one("unsolvable").number("width")).isGreaterThan(200);
        assertThat(theorem.one("bound").number("width"))
                .isGreaterThan(200)
                .isCloseTo(5 * optimal.one("bound").number("width"), within(1.0));
        assertThat(picture.texts("solvable-value")).containsExactly("4.00", "2.50");
        assertThat(theorem.texts("unsolvable-count")).containsExactly("10 unsolvable");
        // The mean over all 40 systems is (30 * 4 + 10 * 8) / 40 = 5.
        assertThat(theorem.texts("bound-value")).containsExactly("3500, or 700 times the real count");
    }

    @Test
    void aKindWithoutSystemsHasWordsInPlaceOfABar() {
        Picture picture = draw(new StartSeries("zero", 0, Double.NaN, 7, 2, 40));

        assertThat(picture.all("solvable")).isEmpty();
        assertThat(picture.texts("solvable-count")).containsExactly("no solvable systems");
        assertThat(picture.texts("bound-value")).containsExactly("40.0, or 20.0 times the real count");
    }

    @Test
    void anExperimentWithoutResultsSaysSo() {
        Picture picture = draw(new StartSeries("zero", 0, Double.NaN, 0, Double.NaN, Double.NaN));

        assertThat(picture.text())
                .contains("no solvable", "no unsolvable", "no bound")
                .doesNotContain("NaN");
        assertThat(draw().texts("note")).containsExactly("There are no results.");
    }
}
