package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** One-Sided System and Two-Sided System, on the examples in their descriptions. */
class OtherSystemsTest extends InFlow {
    @Test
    void eachSetOfDeadlinesIsSolvedOnItsOwn() throws Exception {
        FlowNode deadlines = flow.table("Product:s,Loose:i,Tight:i", "Chair,10,10", "Table,20,10");

        FlowNode node = flow.add(ONE_SIDED, lineA(), deadlines).run();

        assertThat(node.rows(0, "Deadline set", "Machine", "Start time"))
                .containsExactly("Loose|Saw|7", "Loose|Drill|5", "Tight|Saw|4", "Tight|Drill|5");
        assertThat(node.rows(1, "Product", "Completion", "Slack"))
                .containsExactly("Chair|10|0", "Table|13|7", "Chair|10|0", "Table|10|0");
        assertThat(node.rows(2, "Status", "Unique", "Unmet products"))
                .containsExactly("no-solution|false|1", "solved|true|0");
        assertThat(node.variable("maxplus_status")).isEqualTo("no-solution");
    }

    @Test
    void sharedMachinesAreMatchedByName() throws Exception {
        FlowNode b = flow.table("Product:s,Drill:i,Saw:i", "Chair,1,7", "Table,4,6");

        FlowNode node = flow.add(TWO_SIDED, lineA(), b).run();

        assertThat(node.rows(0, "Machine", "Start time")).containsExactly("Saw|-2", "Drill|0");
        assertThat(node.rows(1, "Product", "Completion")).containsExactly("Chair|5", "Table|4");
        assertThat(node.variable("maxplus_status")).isEqualTo("solved");
    }

    /** The chair is complete at 5 on A and at 7 on B, and the table at 6 on both. */
    @Test
    void anInequalityLetsSideAFinishEarly() throws Exception {
        FlowNode b = flow.table("Product:s,Drill:i,Saw:i", "Chair,1,7", "Table,4,6");
        FlowNode node = flow.add(TWO_SIDED, lineA(), b);
        assertThat(node.spec(1).getColumnNames()).doesNotContain("Gap");

        assertThat(node.set("inequality", true).spec(1).getColumnNames()).contains("Gap");
        assertThat(node.run().rows(0, "Machine", "Start time")).containsExactly("Saw|0", "Drill|0");
        assertThat(node.rows(1, "Product", "Completion", "Gap")).containsExactly("Chair|7|-2", "Table|6|0");
    }

    /** max(3 + x, 1) = max(1 + x, 10) only at x = 7. */
    @Test
    void theConstantsFixTheStart() throws Exception {
        FlowNode node = flow.add(
                        TWO_SIDED,
                        flow.table("Saw:i", "3"),
                        flow.table("Saw:i", "1"),
                        flow.table("c:i", "1"),
                        flow.table("d:i", "10"))
                .run();

        assertThat(node.rows(0, "Machine", "Start time")).containsExactly("Saw|7");
    }

    @Test
    void aMachineThatIsAlwaysSlowerOnOneSideHasNoStart() throws Exception {
        FlowNode node = flow.add(TWO_SIDED, flow.table("Saw:i", "3"), flow.table("Saw:i", "1"))
                .run();

        assertThat(node.rows(2, "Status")).containsExactly("no-solution");
        assertThat(node.message()).contains("No solution");
    }
}
