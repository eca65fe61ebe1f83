package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.VariableType;

class AllSolutionsNodeTest extends InFlow {
    private FlowNode example() throws Exception {
        return flow.add(
                ALL_SOLUTIONS,
                flow.table("Product:s,Saw:i,Drill:i", "Chair,3,5"),
                flow.table("Product:s,Sew:i", "Chair,4"));
    }

    @Test
    void theExampleOfTheDescription() throws Exception {
        FlowNode node = example().run();

        assertThat(node.spec(0).getColumnNames()).containsExactly("Generator", "A: Saw", "A: Drill", "B: Sew");
        assertThat(node.rows(0)).containsExactly("g1|?|-1|0", "g2|0|?|-1");
        assertThat(node.rows(1)).isEmpty();
        assertThat(node.rows(2, "Status", "Generators", "Points")).containsExactly("complete|2|0");
        assertThat(node.variable("maxplus_status")).isEqualTo("complete");
        assertThat(node.container()
                        .getOutgoingFlowObjectStack()
                        .getAvailableFlowVariables(VariableType.IntType.INSTANCE)
                        .get("maxplus_generators")
                        .getIntValue())
                .isEqualTo(2);
    }

    @Test
    void theColumnsAreKnownBeforeItRuns() throws Exception {
        FlowNode a = flow.table("Saw:i,Generator:i", "3,5");
        FlowNode node = flow.add(ALL_SOLUTIONS, a, a).set("form", "SAME_VARIABLES");
        String[] announced = node.spec(0).getColumnNames();

        assertThat(announced).containsExactly("Generator", "Saw", "Generator (#1)");
        assertThat(node.run().spec(0).getColumnNames()).isEqualTo(announced);
        assertThat(node.rows(0)).containsExactly("g1|?|0", "g2|0|?");
    }

    /** max(3 + x, 1) ≤ max(1 + x, 10) for every x up to 7. */
    @Test
    void constantsGivePointsIfTheMachinesAreShared() throws Exception {
        FlowNode node = flow.add(
                ALL_SOLUTIONS,
                flow.table("Saw:i", "3"),
                flow.table("Saw:i", "1"),
                flow.table("c:i", "1"),
                flow.table("d:i", "10"));
        assertThat(node.failure()).contains("share the machines");

        node.set("form", "INEQUALITY").run();

        assertThat(node.rows(1)).containsExactly("p1|?", "p2|7");
        assertThat(node.variable("maxplus_points")).isEqualTo("2");
    }

    @Test
    void oneLongTableOfDurationsHoldsBothLines() throws Exception {
        FlowNode both = flow.table("Line:s,Product:s,Machine:s,Time:duration", "A,Chair,Saw,PT3M", "B,Chair,Sew,PT1H");

        assertThat(flow.add(ALL_SOLUTIONS, both).run().rows(0)).containsExactly("g1|PT0S|PT-57M");
    }

    @Test
    void theLimitFailsOrWarnsAndSaysHowToRaiseIt() throws Exception {
        FlowNode node = example().set("maxGenerators", 1);
        assertThat(node.failure()).contains("more than 1 generator", "Most generators");

        node.set("atLimit", "WARN").run();

        assertThat(node.message()).contains("Most generators");
        assertThat(node.rows(0)).isEmpty();
        assertThat(node.variable("maxplus_status")).isEqualTo("undecided");
    }

    @Test
    void noSolutionIsACompleteAnswerWithAWarning() throws Exception {
        FlowNode node = flow.add(ALL_SOLUTIONS, lineA(), unsolvableB()).run();

        assertThat(node.rows(2, "Status", "Generators")).containsExactly("complete|0");
        assertThat(node.message()).contains("There is no solution");
    }
}
