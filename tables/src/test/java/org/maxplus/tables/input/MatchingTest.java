package org.maxplus.tables.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxplus.tables.input.Matching.Mode;
import org.maxplus.tables.input.Matching.Side;

class MatchingTest {
    private final ReadOptions options = new ReadOptions();

    private static Side side(String name, String words) {
        return new Side(name, words == null ? Labels.numbered(3) : Labels.of(List.of(words.split(" "))));
    }

    private Matching match(String reference, String other) {
        return Matching.of(side("A", reference), side("B", other), "row", options);
    }

    @ParameterizedTest
    @CsvSource({"p q r,r p q", "p q r,R P Q", "Säge Öl Maß,MASS SÄGE öl", "7 8 90,90.0 007 8", "p P r,r p P"})
    void theSameLabelsMatchInAnyOrder(String reference, String other) {
        Matching matching = match(reference, other);
        assertThat(matching.order()).containsExactly(1, 2, 0);
        assertThat(matching.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        ",,",
        "p q r,,",
        ",1 2 3,",
        "p q p,P Q P,",
        "p q r,x y z,\"p\" with \"x\"",
        "p q r,p q z,\"r\" with \"z\"",
        ",3 1 2,another order"
    })
    void otherLabelsMatchByPosition(String reference, String other, String warning) {
        Matching matching = match(reference, other);
        assertThat(matching.order()).containsExactly(0, 1, 2);
        assertThat(matching.warnings()).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @Test
    void aSharedLabelIsPairedWithAnotherOnlyOnRequest() {
        assertThatThrownBy(() -> match("p q r", "q p z"))
                .hasMessageContainingAll("\"p\" with \"q\"", "--match position");
        options.match = Mode.POSITION;
        assertThat(match("p q r", "q p r").order()).containsExactly(0, 1, 2);
        assertThat(match("p q r", "q p z").warnings()).isEmpty();
    }

    @Test
    void matchingByLabelNeedsTheSameLabels() {
        options.match = Mode.LABEL;
        assertThatThrownBy(() -> match("p q r", "p q z")).hasMessageContaining("\"r\" is only in A");
        assertThatThrownBy(() -> match("p q r", null)).hasMessageContaining("B has none");
    }

    @Test
    void repeatedLabelsMatchOnlyInTheSameOrder() {
        assertThatThrownBy(() -> match("p q p", "q p p")).hasMessageContaining("\"p\" occurs more than once");
    }

    @Test
    void differentCountsNameWhatIsLeftOver() {
        assertThatThrownBy(() -> match("p r", "p q r"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("A has 2 rows but B has 3 rows", "\"q\" is only in B");
    }

    @Test
    void aUnionKeepsWhatOnlyOneSideHas() {
        Matching union = Matching.union(side("A", "p q r"), side("B", "z R p"), options);
        assertThat(IntStream.range(0, 4).mapToObj(union.labels()::get)).containsExactly("p", "q", "r", "z");
        assertThat(union.order()).containsExactly(2, -1, 1, 0);
        assertThat(union.warnings()).singleElement().asString().contains("2 products", "\"q\"", "\"z\"");
        assertThat(Matching.union(side("A", "p q"), side("B", "x y"), options).order())
                .containsExactly(0, 1);
    }
}
