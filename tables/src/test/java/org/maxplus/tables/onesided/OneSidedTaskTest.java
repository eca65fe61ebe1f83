package org.maxplus.tables.onesided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxplus.tables.internal.task.Fixtures.lines;
import static org.maxplus.tables.internal.task.Fixtures.table;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.maxplus.core.Monitor;
import org.maxplus.core.Status;

class OneSidedTaskTest {
    private static OneSidedResult run(String a, String b) {
        return OneSidedTask.run(table("A", a), table("B", b), OptionalInt.empty(), Monitor.NONE);
    }

    @Test
    void eachSetOfDeadlinesHasItsOwnAnswer() {
        OneSidedResult result = run("M | p: 1; q: 3", "even loose | q: 12 20; p: 10 10");

        assertThat(result.status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(lines(result.solutionTable())).containsExactly("even|M|9|scheduled", "loose|M|9|scheduled");
        assertThat(lines(result.productTable()))
                .containsExactly(
                        "even|p|10|10|0|true|M",
                        "even|q|12|12|0|true|M",
                        "loose|p|10|10|0|true|M",
                        "loose|q|20|12|8|false|M");
        assertThat(lines(result.tables().get(2)))
                .containsExactly("even|solved|true|0|0", "loose|no-solution|false|1|0");
    }

    @Test
    void deadlinesMayBeARow() {
        assertThat(run("p: 1; q: 3", "q p | 12 10").message())
                .startsWith("Solved")
                .endsWith("no others.");
    }

    @Test
    void aMissingDeadlineIsNone() {
        OneSidedResult result = run("1 ? ?; 9 ? ?; ? 1 ?; ? ? 1", "5; ?; ?; -inf");

        assertThat(lines(result.solutionTable())).containsExactly("1|1|4|scheduled", "1|2|-|free", "1|3|-|off");
        assertThat(lines(result.productTable())).startsWith("1|1|5|5|0|true|1", "1|2|-|13|-|-|1", "1|3|-|-|-|-|-");
        assertThat(result.status()).isEqualTo(Status.SOLVED);
    }

    @Test
    void onlyDeadlinesMakeAnAnswerUnique() {
        assertThat(run("1 ?; ? 1; 7 7", "5; 5; ?").isUnique()).isTrue();
        assertThat(run("1 1; 7 ?; ? 7", "5; ?; ?").isUnique()).isFalse();
        assertThat(run("1; 7", "?; ?").isUnique()).isFalse();
    }
}
