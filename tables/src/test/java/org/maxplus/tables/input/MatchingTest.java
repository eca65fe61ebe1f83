package org.maxplus.tables.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
    private static Labels labels(String words) {
        return words == null ? Labels.numbered(3) : Labels.of(List.of(words.split(" ")));
    }

    private static Matching match(String reference, String other) {
        return Matching.of(labels(reference), "A", labels(other), "B", "row");
    }

    @Test
    void theSameLabelsMatchInAnyOrder() {
        Matching matching = match("p q r", "r p q");
        assertThat(matching.order()).containsExactly(1, 2, 0);
        assertThat(matching.byLabel()).isTrue();
        assertThat(matching.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({",,0", "p q r,,0", ",1 2 3,0", "p q r,x y z,0", "p q r,q p z,1", "p q r,R Q P,1", ",3 1 2,1"})
    void otherLabelsMatchByPosition(String reference, String other, int warnings) {
        Matching matching = match(reference, other);
        assertThat(matching.order()).containsExactly(0, 1, 2);
        assertThat(matching.byLabel()).isFalse();
        assertThat(matching.warnings()).hasSize(warnings);
    }

    @Test
    void repeatedLabelsMatchOnlyInTheSameOrder() {
        assertThat(match("p q p", "p q p").order()).containsExactly(0, 1, 2);
        assertThatThrownBy(() -> match("p q p", "q p p")).hasMessageContaining("\"p\" occurs more than once");
    }

    @Test
    void differentCountsNameWhatIsLeftOver() {
        assertThatThrownBy(() -> match("p r", "p q r"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("A has 2 rows but B has 3 rows", "\"q\" is only in B");
    }
}
