package org.maxplus.tables.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.tables.internal.task.Fixtures.AUTOMATIC;
import static org.maxplus.tables.internal.task.Fixtures.EXAMPLE_4_3;
import static org.maxplus.tables.internal.task.Fixtures.ZERO;
import static org.maxplus.tables.internal.task.Fixtures.given;
import static org.maxplus.tables.internal.task.Fixtures.lines;
import static org.maxplus.tables.internal.task.Fixtures.table;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.maxplus.core.Monitor;
import org.maxplus.tables.bound.BoundTask;

class StartAndBoundTest {
    private static StartResult start(String a, StartChoice choice, boolean differences) {
        return StartTask.run(table("A", a), choice, differences, OptionalInt.empty(), Monitor.NONE);
    }

    private static List<String> bounds(String a, StartChoice choice, boolean least) {
        return lines(BoundTask.run(table("A", a), choice, least, OptionalInt.empty(), Monitor.NONE)
                .boundTable());
    }

    @Test
    void example46() {
        StartResult result = start("K L M | -1 -3 0; -2 2 1; 1 0 -1", AUTOMATIC, true);
        assertThat(lines(result.tables().get(0))).containsExactly("K|4", "L|3", "M|2");
        assertThat(lines(result.tables().get(1))).containsExactly("K|0|4|3", "L|2|0|3", "M|2|1|0");
    }

    @Test
    void example43() {
        assertThat(bounds(EXAMPLE_4_3, AUTOMATIC, true)).containsExactly("theorem|13|28|32|false|18");
    }

    @Test
    void eachColumnIsAStart() {
        assertThat(bounds(EXAMPLE_4_3, given("first second | 15 1; 5 2; 0 1"), false))
                .containsExactly("first|13|28|32|false|-", "second|15|32|32|false|-");
    }

    @Test
    void decimalsCountInUnitsOfTheirLastPlace() {
        assertThat(bounds("0.1 0.3 0.5; 0.2 -0.1 0.4; -0.9 0.4 0.6", AUTOMATIC, false))
                .containsExactly("theorem|1.3|28|32|false|-");
    }

    @Test
    void epsilonIsRefusedOnlyWhereItIsInTheWay() {
        assertThat(lines(start("1 ?", ZERO, false).tables().get(0))).containsExactly("1|0", "2|0");
        assertThatThrownBy(() -> start("1 ?", AUTOMATIC, false)).hasMessageContaining("A, row 1, column 2");
        assertThatThrownBy(() -> start("1 ?", ZERO, true)).hasMessageContaining("Ã needs");
        assertThatThrownBy(() -> bounds("1 ?", ZERO, false)).hasMessageContaining("A, row 1, column 2");
    }
}
