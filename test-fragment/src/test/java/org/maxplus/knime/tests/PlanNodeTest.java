package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synchronised Plan, on the example in its description. */
class PlanNodeTest extends InFlow {
    @Test
    void twoTablesGiveAPlan() throws Exception {
        FlowNode node = flow.add(PLAN, lineA(), unsolvableB()).run();

        assertThat(node.rows(0, "Line", "Machine", "Start time", "End time"))
                .containsExactly("A|Saw|0|6", "A|Drill|4|9", "B|Sew|1|12");
        assertThat(node.rows(1, "Product", "Done on A", "Done on B", "Wait"))
                .containsExactly("Chair|9|12|3", "Table|6|2|4");
        assertThat(node.rows(2, "Status", "Longest wait", "Total wait", "Finish"))
                .containsExactly("planned|4|7|12");
        assertThat(node.variable("maxplus_status")).isEqualTo("planned");
        assertThat(node.variable("maxplus_total_wait")).isEqualTo("7.0");
        assertThat(node.variable("maxplus_finish")).isEqualTo("12.0");
        assertThat(node.message()).isEmpty();
        assertThat(node.view()).contains("Every pair finishes within 4");
    }

    @Test
    void thePortsAndSettingsGiveLimits() throws Exception {
        FlowNode products = flow.table("Product:s,Due:i", "Table,", "Chair,30");
        FlowNode machines = flow.table("Machine:s,Earliest:d", "Saw,20");

        FlowNode node = flow.add(PLAN, lineA(), unsolvableB(), products, machines)
                .set("tolerance", "5")
                .run();

        assertThat(node.rows(1, "Done on B", "Due", "Lateness")).containsExactly("31|30|1", "21|?|?");
        assertThat(node.variable("maxplus_late_products")).isEqualTo("1");
        assertThat(node.message()).contains("1 product is late, by 1");
    }

    @Test
    void justInTimeTakesDueDatesFromTheLinesOwnTable() throws Exception {
        FlowNode b = flow.table("Product:s,Sew:i,Due:i", "Chair,11,30", "Table,1,30");

        FlowNode node = flow.add(PLAN, lineA(), b).set("justInTime", true).run();

        assertThat(node.rows(0, "Machine", "Start time")).containsExactly("Saw|18", "Drill|22", "Sew|19");
    }

    @Test
    void durationsAndDatesComeOutAsSuch() throws Exception {
        FlowNode a = flow.table("Product:s,Saw:duration,Drill:duration", "Chair,PT3M,PT5M", "Table,PT6M,PT2M");
        FlowNode b = flow.table("Product:s,Sew:duration,Due:datetime", "Chair,PT11M,2027-03-02T00:05", "Table,PT1M,");

        FlowNode node = flow.add(PLAN, a, b).run();

        assertThat(node.rows(0, "Start time"))
                .containsExactly("2027-03-01T23:53", "2027-03-01T23:57", "2027-03-01T23:54");
        assertThat(node.rows(1, "Wait")).containsExactly("PT3M", "PT4M");
        assertThat(node.variable("maxplus_longest_wait")).isEqualTo("240.0");
        assertThat(node.message()).contains("works back from the dates", "Start at");
        assertThat(node.set("startAt", "2027-03-01 06:00").run().rows(2, "Finish"))
                .containsExactly("2027-03-01T06:12");
    }

    @ParameterizedTest
    @CsvSource({
        "time,06:00,PT6H12M",
        "date,2027-03-01,2027-03-01T00:12",
        "zoned,2027-03-01T06:00+01:00,2027-03-01T06:12"
    })
    void limitsMayBeAnyOfKnimesTimeCells(String type, String earliest, String finish) throws Exception {
        FlowNode a = flow.table("Product:s,Saw:duration,Drill:duration", "Chair,PT3M,PT5M", "Table,PT6M,PT2M");
        FlowNode b = flow.table("Product:s,Sew:duration", "Chair,PT11M", "Table,PT1M");
        FlowNode machines = flow.table("Machine:s,Earliest:" + type, "Saw," + earliest);

        assertThat(flow.add(PLAN, a, b, null, machines).run().rows(2, "Finish")).containsExactly(finish);
    }

    @Test
    void emptyTablesOfLimitsAreNoLimits() throws Exception {
        FlowNode node =
                flow.add(PLAN, lineA(), unsolvableB(), flow.table("Product:s,Due:i"), flow.table("Machine:s,Latest:i"));

        assertThat(node.run().rows(0, "Start time")).containsExactly("0", "4", "1");
    }

    @ParameterizedTest
    @CsvSource({"maxplus_late_products,1", "maxplus_lateness,2.0", "maxplus_status,planned"})
    void aBreakpointCanStopOnAVariable(String name, String value) throws Exception {
        FlowNode plan = flow.add(PLAN, lineA(), unsolvableB(), flow.table("Product:s,Due:i", "Chair,10"));
        FlowNode stop = flow.add("org.knime.base.node.flowcontrol.breakpoint.BreakpointNodeFactory", plan)
                .set("Enabled", true)
                .set("BreakPoint", "variable matches value")
                .set("Variable Name", name)
                .set("Variable Value", value);

        assertThat(stop.failure()).contains("Breakpoint halted execution (" + name + "=" + value + ")");
    }

    @Test
    void onePortMayHoldBothLines() throws Exception {
        FlowNode both = flow.table(
                "Line:s,Product:s,Machine:s,Time:i",
                "A,Chair,Saw,3",
                "A,Table,Saw,6",
                "B,Chair,Sew,4",
                "B,Table,Sew,7");

        assertThat(flow.add(PLAN, both).run().rows(0, "Machine", "Start time")).containsExactly("Saw|1", "Sew|0");
    }

    @Test
    void aConflictWarnsOrFails() throws Exception {
        FlowNode node =
                flow.add(PLAN, lineA(), unsolvableB()).set("tolerance", "2").run();

        assertThat(node.rows(1, "Product", "Wait", "In conflict", "Relax by"))
                .containsExactly("Chair|?|true|3", "Table|?|true|3");
        assertThat(node.variable("maxplus_status")).isEqualTo("no-solution");
        assertThat(node.variable("maxplus_finish")).isEqualTo("NaN");
        assertThat(node.message()).contains("raise the tolerance for all products to 4");
        assertThat(node.set("ifNoPlan", "FAIL").failure()).contains("There is no plan");
    }

    @Test
    void anUnknownProductIsNamedWithItsCell() throws Exception {
        FlowNode products = flow.table("Product:s,Due:i", "Chair,30", "Sofa,9");

        assertThat(flow.add(PLAN, lineA(), lineB(), products).failure()).contains("Port Products", "row 2", "Sofa");
    }

    @Test
    void theDialogAndTheDescriptionSpeakNoAlgebra() throws Exception {
        FlowNode node = flow.add(PLAN, lineA(), lineB());
        String description =
                node.container().getNode().invokeGetNodeDescription().getIntro().orElseThrow();

        assertThat(node.dialog() + description)
                .contains("Just in time")
                .doesNotContainIgnoringCase("ε", "⊗", "iteration", "theorem");
    }
}
