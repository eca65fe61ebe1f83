package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;

/** Cycle Time, Max-Plus Product and Kleene Star, beginning with the examples in their descriptions. */
class ToolboxNodesTest extends InFlow {
    private FlowNode line(int pallets) {
        return flow.table(
                "From:s,To:s,Time:i,Tokens:i",
                "Saw,Paint,3,0",
                "Paint,Saw,6," + pallets,
                "Saw,Saw,3,1",
                "Paint,Paint,4,1");
    }

    private FlowNode network() {
        return flow.table("From:s,To:s,Time:i", "Saw,Drill,2", "Drill,Paint,3", "Saw,Paint,4");
    }

    @Test
    void thePalletsAreTheBottleneckUntilThereAreThree() throws Exception {
        FlowNode node = flow.add(CYCLE_TIME, line(2)).set("flow", true).run();

        assertThat(node.message()).isEmpty();
        assertThat(node.rows(0)).containsExactly("4.5|9/2|Saw → Paint → Saw|2|9|2|2");
        assertThat(node.rows(1)).containsExactly("1|Saw|Paint|3|0", "2|Paint|Saw|6|2");
        assertThat(node.rows(2)).containsExactly("Saw|4.5|9/2|true", "Paint|4.5|9/2|true");
        assertThat(node.rows(3)).containsExactly("4.5|9/2|1");
        assertThat(node.rows(4, "Row", "Entry")).containsExactly("Saw|0", "Paint|3");
        assertThat(node.view()).contains("Cycle time 9/2 = 4.5", "critical-arc");
        assertThat(node.variable("maxplus_cycle_time")).isEqualTo("4.5");
        assertThat(node.variable("maxplus_cycle_time_exact")).isEqualTo("9/2");
        assertThat(flow.add(CYCLE_TIME, line(3)).run().variable("maxplus_critical_cycle"))
                .isEqualTo("Paint → Paint");
    }

    @Test
    void theVariablesAreOfTypesThatEveryNodeCanUse() throws Exception {
        FlowNode node = flow.add(CYCLE_TIME, line(2));

        assertThat(node.container()
                        .getOutPort(0)
                        .getFlowObjectStack()
                        .getAllAvailableFlowVariables()
                        .values())
                .filteredOn(variable -> variable.getName().startsWith("maxplus"))
                .extracting(
                        (FlowVariable variable) -> variable.getVariableType().getIdentifier())
                .containsExactlyInAnyOrder("DOUBLE", "STRING", "STRING");
    }

    @Test
    void aDeadlockFailsAndNoCycleWarns() throws Exception {
        assertThat(flow.add(CYCLE_TIME, line(0)).failure()).contains("deadlock", "Saw → Paint → Saw");

        FlowNode node = flow.add(CYCLE_TIME, network()).run();
        assertThat(node.message()).contains("no cycle");
        assertThat(node.rows(2, "Cycle time")).containsOnly("?");
        assertThat(node.variable("maxplus_cycle_time")).isEqualTo("NaN");
    }

    @Test
    void durationsComeBackAsDurations() throws Exception {
        FlowNode typed = flow.table("From:i,To:i,Time:duration,Tokens:i", "1,2,PT1M,1", "2,1,PT6M,2");
        FlowNode text = flow.table("From:i,To:i,Time:s,Tokens:i", "1,2,1 min,1", "2,1,0:06,2");

        for (FlowNode arcs : new FlowNode[] {typed, text}) {
            assertThat(flow.add(CYCLE_TIME, arcs).run().rows(0, "Cycle time", "Cycle time (exact)", "Tokens"))
                    .containsExactly("PT2M20S|140 s|3");
        }
    }

    @Test
    void transitTimesHaveNoUnit() throws Exception {
        FlowNode times = flow.table("Step:s,Weld:i,Cut:i", "Cut,3,1", "Weld,2,4");
        FlowNode tokens = flow.table("Step:s,Cut:i,Weld:i", "Weld,3,1", "Cut,1,0");

        FlowNode node = flow.add(CYCLE_TIME, times, tokens).set("numbers/unit", "MINUTES");

        assertThat(node.run().rows(0, "Cycle time", "Critical cycle")).containsExactly("PT2M20S|Cut → Weld → Cut");
    }

    @Test
    void columnsWithOtherHeadingsAreChosen() throws Exception {
        FlowNode node = flow.add(CYCLE_TIME, flow.table("After:s,Before:s,Takes:d,Carts:i", "A,B,3,1", "B,A,4,3"))
                .set("a/layout", "LONG")
                .set("a/productColumn", "After")
                .set("a/machineColumn", "Before")
                .set("a/timeColumn", "Takes")
                .set("tokens", "Carts")
                .enable("maxEigenvectors", 0)
                .run();

        assertThat(node.rows(3)).containsExactly("1.75|7/4|1");
        assertThat(node.rows(4)).isEmpty();
    }

    @Test
    void theProductMatchesTheMachinesByName() throws Exception {
        FlowNode node = flow.add(PRODUCT, lineA(), flow.table("Machine:s,Start:i", "Drill,2", "Saw,0"));

        assertThat(node.run().spec(0).getColumnNames()).containsExactly("Row", "Start");
        assertThat(node.rows(0)).containsExactly("Chair|7", "Table|6");
        assertThat(node.set("output/entries", true).run().rows(0)).containsExactly("Chair|Start|7", "Table|Start|6");
    }

    @Test
    void theProductChecksAnotherNodesSchedule() throws Exception {
        FlowNode starts = flow.add(ONE_SIDED, lineA(), flow.table("Product:s,Deadline:i", "Chair,10", "Table,20"));

        assertThat(flow.add(PRODUCT, lineA(), starts).run().rows(0)).containsExactly("Chair|10", "Table|13");
    }

    @Test
    void theStarHasTheLongestPathsAndIsItsOwnSquare() throws Exception {
        FlowNode star = flow.add(STAR, network()).run();

        assertThat(star.spec(0).getColumnNames()).containsExactly("Row", "Saw", "Drill", "Paint");
        assertThat(star.rows(0)).containsExactly("Saw|0|2|5", "Drill|?|0|3", "Paint|?|?|0");
        assertThat(star.rows(1)).isEmpty();
        assertThat(star.variable("maxplus_status")).isEqualTo("solved");
        assertThat(flow.add(PRODUCT, star, star).run().rows(0)).isEqualTo(star.rows(0));
    }

    @Test
    void aStarThatDivergesNamesItsCycle() throws Exception {
        FlowNode node = flow.add(STAR, flow.table("From:s,To:s,Time:i", "A,B,2", "B,A,-1"));

        assertThat(node.run().message()).contains("A → B → A");
        assertThat(node.rows(0)).isEmpty();
        assertThat(node.rows(1)).containsExactly("A|B|2", "B|A|-1");
        assertThat(node.variable("maxplus_status")).isEqualTo("no-solution");
        assertThat(node.set("ifDiverging", "FAIL").failure()).contains("diverges");
    }
}
