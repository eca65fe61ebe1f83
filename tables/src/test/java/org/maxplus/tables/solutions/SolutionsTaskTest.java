package org.maxplus.tables.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.tables.internal.task.Fixtures.CANCELLED;
import static org.maxplus.tables.internal.task.Fixtures.lines;
import static org.maxplus.tables.internal.task.Fixtures.table;

import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.maxplus.core.Monitor;
import org.maxplus.core.Status;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.solve.Form;

class SolutionsTaskTest {
    @Test
    void twoLinesMayNameTheirMachinesAlike() {
        // max(3 + Saw, 5.5 + Drill) = 4 + B's Saw: either machine of A alone will do.
        SolutionsResult result = run("Saw Drill | 3 5.5", "Saw | 4", null, Form.TWO_LINES, 2);

        assertThat(result.generatorTable().columns())
                .extracting(Column::name)
                .containsExactly("Generator", "A: Saw", "A: Drill", "B: Saw");
        assertThat(lines(result.generatorTable())).containsExactly("g1|-|-1.5|0", "g2|0|-|-1");
        assertThat(lines(result.tables().get(2)).get(0))
                .startsWith("complete|2|0|0|1|The solutions have 2 generators.");
    }

    @Test
    void sharedMachinesAreMatchedByLabel() {
        assertThat(lines(run("M N | 3 ?", "N M | 1 ?", null, Form.SAME_VARIABLES, 9)
                        .generatorTable()))
                .containsExactly("g1|-2|0");
        assertThat(lines(run("M N | 3 ?", "N M | 1 ?", null, Form.INEQUALITY, 9).generatorTable()))
                .containsExactly("g1|-|0", "g2|-2|0");
    }

    @Test
    void constantsGivePoints() {
        // 3 + M = 10 at one point, and 3 + M ≤ 10 from there down to ε.
        assertThat(lines(run("M | 3", "M | ?", "10", Form.SAME_VARIABLES, 9).pointTable()))
                .containsExactly("p1|7");
        SolutionsResult result = run("M | 3", "M | ?", "10", Form.INEQUALITY, 9);
        assertThat(lines(result.pointTable())).containsExactly("p1|-", "p2|7");
        assertThat(result.message()).startsWith("The solutions have 2 points and 0 generators.");
    }

    @Test
    void noSolutionIsACompleteAnswer() {
        SolutionsResult result = run("M | 3", "M | 1", null, Form.SAME_VARIABLES, 9);

        assertThat(result.statusName()).isEqualTo("complete");
        assertThat(result.message()).startsWith("There is no solution");
    }

    @Test
    void pastTheLimitNothingIsListedOrCounted() {
        SolutionsResult result = run("Saw Drill | 3 5", "Saw | 4", null, Form.TWO_LINES, 1);

        assertThat(result.status()).isEqualTo(Status.UNDECIDED);
        assertThat(result.generatorTable().rows()).isEmpty();
        assertThat(lines(result.tables().get(2)))
                .containsExactly(
                        "undecided|-|-|0|0|Undecided: more than 1 generator would be needed, with 0 of 1 row done.");
    }

    @Test
    void refusesConstantsForTwoLinesAndNumbersThatOutgrowExactArithmetic() {
        assertThatThrownBy(() -> run("1", "1", "1", Form.TWO_LINES, 9))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("share the machines");
        assertThatThrownBy(() -> run("-1e15 ? 0.001", "? 1e15 ?", null, Form.INEQUALITY, 9))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too large");
    }

    @Test
    void canBeCancelled() {
        SolutionsOptions options = new SolutionsOptions(Form.TWO_LINES, 9, OptionalInt.empty());
        assertThatThrownBy(() -> SolutionsTask.run(table("A", "1"), table("B", "1"), null, null, options, CANCELLED))
                .isInstanceOf(CancellationException.class);
    }

    private static SolutionsResult run(String a, String b, String d, Form form, int limit) {
        return SolutionsTask.run(
                table("A", a),
                table("B", b),
                null,
                d == null ? null : table("d", d),
                new SolutionsOptions(form, limit, OptionalInt.empty()),
                Monitor.NONE);
    }
}
