package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataTableSpec;

class AlternatingMethodNodeTest extends InFlow {
    @Test
    void solvesTheExampleInItsDescription() throws Exception {
        FlowNode node = flow.add(ALTERNATING, lineA(), lineB()).run();

        assertThat(node.rows(0))
                .containsExactly(
                        "A|Saw|2|scheduled", "A|Drill|4|scheduled", "B|Sew|5|scheduled", "B|Stuff|1|scheduled");
        assertThat(node.rows(1, "Product", "Completion", "Deciding on A", "Deciding on B"))
                .containsExactly("Chair|9|Drill|Sew", "Table|8|Saw|Stuff");
        assertThat(node.rows(2, "Status", "Iterations", "Bound")).containsExactly("solved|1|5");
        assertThat(node.rows(3)).isEmpty();
        assertThat(node.message()).isEmpty();
        assertThat(List.of("maxplus_status", "maxplus_iterations", "maxplus_bound"))
                .map(node::variable)
                .containsExactly("solved", "1", "5");
    }

    @Test
    void takesTheInitialVectorAsItComes() throws Exception {
        FlowNode a = lineA();
        FlowNode zero = flow.add(INITIAL_VECTOR, a).set("start/kind", "ZERO");

        FlowNode node = flow.add(ALTERNATING, a, lineB(), zero).run();

        assertThat(node.rows(1, "Completion")).containsExactly("5", "6");
    }

    @Test
    void warnsAndGivesAnEmptySolutionIfThereIsNone() throws Exception {
        FlowNode node = flow.add(ALTERNATING, lineA(), unsolvableB()).run();

        assertThat(node.rows(0)).isEmpty();
        assertThat(node.rows(2, "Status")).containsExactly("no-solution");
        assertThat(node.variable("maxplus_status")).isEqualTo("no-solution");
        assertThat(node.message()).contains("No solution");
    }

    @Test
    void failsIfThereIsNoSolutionAndItIsToldTo() throws Exception {
        FlowNode node = flow.add(ALTERNATING, lineA(), unsolvableB()).set("solver/ifUnsolved", "FAIL");

        assertThat(node.failure()).contains("No solution");
    }

    @Test
    void knowsItsColumnsBeforeItRunsWhateverTheOutcome() throws Exception {
        FlowNode solved = flow.add(ALTERNATING, lineA(), lineB());
        List<DataTableSpec> before =
                IntStream.range(0, 4).mapToObj(solved::spec).toList();
        FlowNode unsolved = flow.add(ALTERNATING, lineA(), unsolvableB())
                .set("explain", true)
                .set("nearest", true)
                .set("solver/trace", true);

        for (FlowNode node : List.of(solved.run(), unsolved.run())) {
            for (int port = 0; port < 4; port++) {
                assertThat(node.spec(port).equalStructure(before.get(port))).isTrue();
            }
        }
    }

    /** The gaps must differ by 7, so the least whole tolerance is 4. */
    @Test
    void explainsAndFindsTheNearestSchedule() throws Exception {
        FlowNode node = flow.add(ALTERNATING, lineA(), unsolvableB())
                .set("explain", true)
                .set("nearest", true)
                .run();

        assertThat(node.rows(2, "Status", "Tolerance")).containsExactly("no-solution|4");
        assertThat(node.rows(1, "Product", "In conflict")).containsExactly("Chair|true", "Table|true");
        assertThat(node.rows(1, "Gap")).map(Integer::valueOf).allMatch(gap -> Math.abs(gap) <= 4);
        assertThat(node.rows(0)).hasSize(3);
        assertThat(node.message()).contains("\"Chair\"", "\"Table\"");
    }

    @Test
    void tracesTheIterates() throws Exception {
        FlowNode node = flow.add(ALTERNATING, lineA(), lineB())
                .set("solver/trace", true)
                .run();

        assertThat(node.rows(3, "Iteration", "Machine", "Start time"))
                .containsExactlyInAnyOrder("0|Saw|2", "0|Drill|4", "1|Sew|5", "1|Stuff|1", "1|Saw|2", "1|Drill|4");
    }

    @Test
    void stopsAtTheIterationLimit() throws Exception {
        FlowNode node = creeping(1000)
                .set("solver/method", "ALTERNATING")
                .enable("solver/maxIterations", 7L)
                .run();

        assertThat(node.rows(2, "Status", "Iterations")).containsExactly("undecided|7");
    }

    @Test
    void answersWhereThePlainMethodWouldCreepForYears() throws Exception {
        assertThat(creeping(1_000_000_000_000_000L).run().rows(2, "Status", "Plain count"))
                .containsExactly("solved|false");
    }

    @Test
    void keepsApartMachinesOfTheSameName() throws Exception {
        FlowNode b = flow.table("Product:s,Saw:i,Drill:i", "Chair,4,1", "Table,2,7");

        assertThat(flow.add(ALTERNATING, lineA(), b).run().rows(0, "Line", "Machine", "Start time"))
                .containsExactly("A|Saw|2", "A|Drill|4", "B|Saw|5", "B|Drill|1");
    }

    @Test
    void showsAChartInWhichLabelsStayText() throws Exception {
        FlowNode a = flow.table("Product:s,<b>Saw:i,Drill:i", "Chair,3,5", "Table,6,2");

        assertThat(flow.add(ALTERNATING, a, lineB()).run().view())
                .contains("<svg", "&lt;b&gt;Saw", "Stuff")
                .doesNotContain("<b>Saw");
    }
}
