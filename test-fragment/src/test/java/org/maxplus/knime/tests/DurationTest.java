package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.time.duration.DurationCellFactory;

/** Times with units, in and out. */
class DurationTest extends InFlow {
    @Test
    void aFirstColumnOfDurationsIsAMachine() throws Exception {
        FlowNode node =
                flow.add(INITIAL_VECTOR, flow.table("Saw:duration,Drill:duration", "PT3H,PT5H", "PT6H,PT1H30M"));
        assertThat(typeOfStart(node)).isEqualTo(DurationCellFactory.TYPE);

        assertThat(node.run().rows(0)).containsExactly("Saw|PT2H", "Drill|PT4H30M");
        assertThat(node.message()).isEmpty();
    }

    @Test
    void durationsPassFromNodeToNode() throws Exception {
        FlowNode a = flow.table("Product:s,Saw:duration,Drill:duration", "Chair,PT3M,PT5M", "Table,PT6M,PT2M");
        FlowNode b = flow.table("Product:s,Sew:s,Stuff:s", "Chair,4 min,0:01", "Table,PT2M,420 s");

        FlowNode node = flow.add(ALTERNATING, a, b, flow.add(INITIAL_VECTOR, a))
                .set("solver/trace", true)
                .run();

        assertThat(node.rows(1, "Completion")).containsExactly("PT9M", "PT8M");
        assertThat(node.message()).isEmpty();
    }

    @Test
    void textWithUnitsComesOutAsDurations() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, flow.table("Product:s,Saw:s,Drill:s", "Chair,1:30,1.75 h"));

        assertThat(node.run().rows(0)).containsExactly("Saw|PT15M", "Drill|PT0S");
        assertThat(node.message()).isEmpty();
    }

    @Test
    void plainNumbersBesideDurationsNeedAUnit() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, flow.table("Saw:duration,Drill:i", "PT0.5S,5"));
        assertThat(node.failure()).contains("Drill", "Unit of plain numbers");

        assertThat(node.set("numbers/unit", "MINUTES").run().rows(0)).containsExactly("Saw|PT4M59.5S", "Drill|PT0S");
    }

    @Test
    void oneUnitInTheHeadingsLeavesNumbersAsTheyAre() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, flow.table("Product:s,Saw (min):i,Drill (min):i", "Chair,3,5"));
        assertThat(typeOfStart(node)).isEqualTo(DoubleCell.TYPE);

        assertThat(node.run().rows(0, "Start time")).containsExactly("2", "0");
    }

    @Test
    void announcedNumbersStayNumbers() throws Exception {
        FlowNode node =
                flow.add(INITIAL_VECTOR, flow.table("Saw:i,Drill:s", "0,5 min")).run();

        assertThat(node.rows(0)).containsExactly("Saw|300", "Drill|0");
        assertThat(node.message()).contains("seconds");
    }

    @Test
    void anEmptyTableOfDurationsGivesOne() throws Exception {
        assertThat(typeOfStart(
                        flow.add(INITIAL_VECTOR, flow.table("Saw:duration")).run()))
                .isEqualTo(DurationCellFactory.TYPE);
    }

    private static DataType typeOfStart(FlowNode node) {
        return node.spec(0).getColumnSpec("Start time").getType();
    }
}
