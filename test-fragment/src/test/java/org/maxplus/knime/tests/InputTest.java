package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How KNIME's tables become matrices. */
class InputTest extends InFlow {
    @ParameterizedTest
    @ValueSource(strings = {"i", "l", "d", "s"})
    void readsEveryTypeThatHoldsNumbers(String type) throws Exception {
        FlowNode a = flow.table("Saw:" + type + ",Drill:" + type, "3,5", "6,2");

        assertThat(flow.add(INITIAL_VECTOR, a).run().rows(0)).containsExactly("Saw|2", "Drill|4");
    }

    @Test
    void decimalsAreExact() throws Exception {
        FlowNode a = flow.table("Saw:d,Drill:d", "0.1,0.3");

        assertThat(flow.add(INITIAL_VECTOR, a).run().rows(0)).containsExactly("Saw|0.2", "Drill|0");
    }

    @Test
    void longDecimalsAreRoundedWithAWarning() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, flow.table("Saw:d,Drill:d", "0.1,0.30000000000000004"))
                .run();

        assertThat(node.rows(0)).containsExactly("Saw|0.2", "Drill|0");
        assertThat(node.message()).contains("Port A", "Drill", "round");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-inf", "ε", ""})
    void aStringColumnThatBeginsWithEpsilonIsStillAMachine(String epsilon) throws Exception {
        FlowNode a = flow.table("Saw:s,Drill:i", epsilon + ",5", "6,2");

        FlowNode node = flow.add(ONE_SIDED, a, flow.table("Due:i", "10", "10")).run();

        assertThat(node.rows(0, "Machine", "Start time")).containsExactly("Saw|4", "Drill|5");
    }

    @Test
    void aLongThatNoDoubleHoldsIsRefused() throws Exception {
        FlowNode a = flow.table("Saw:l,Drill:l", "0,1", "2,9007199254740993");

        assertThat(flow.add(INITIAL_VECTOR, a).failure()).contains("Port A", "row 2", "Drill", "9007199254740993");
    }

    @Test
    void theLargestEntriesAreExact() throws Exception {
        FlowNode a = flow.table("Saw:l,Drill:l", "-999999999999999,1000000000000000");

        assertThat(flow.add(INITIAL_VECTOR, a).run().rows(0)).containsExactly("Saw|1999999999999999", "Drill|0");
    }

    @ParameterizedTest
    @CsvSource({"s,7x", "d,NaN", "d,Infinity"})
    void aBadCellIsNamedByPortRowAndColumn(String type, String text) throws Exception {
        FlowNode b = flow.table("Product:s,Sew:i,Stuff:" + type, "Chair,4,1", "Table,2," + text);

        assertThat(flow.add(ALTERNATING, lineA(), b).failure()).contains("Port B", "Table", "Stuff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "12 kg"})
    void aTypoInTheFirstRowDoesNotTurnAMachineIntoLabels(String typo) throws Exception {
        FlowNode a = flow.table("Saw:s,Drill:i", typo + ",5", "6,2");

        assertThat(flow.add(INITIAL_VECTOR, a).failure()).contains("Port A", "Saw", "row 1");
    }

    @Test
    void aColumnThatHoldsNoNumbersIsLeftOutWithAWarning() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, flow.table("Saw:i,Urgent:b,Tags:list,Drill:i", "3,true,red,5"))
                .run();
        assertThat(node.rows(0)).containsExactly("Saw|2", "Drill|0");
        assertThat(node.message()).contains("Port A", "Urgent", "Tags", "left out");

        node.set("a/columns/manualFilter/manuallyDeselected", new String[] {"Urgent", "Tags"});

        assertThat(node.run().message()).isEmpty();
    }

    @Test
    void missingCellsAreCountedOrRefused() throws Exception {
        FlowNode b = flow.table("Product:s,Sew:i,Stuff:i", "Chair,4,", "Table,2,7");
        FlowNode node = flow.add(ALTERNATING, lineA(), b).run();
        assertThat(node.rows(2, "Missing cells")).containsExactly("1");

        assertThat(node.set("numbers/missingCells", "FAIL").failure()).contains("Port B", "Chair", "Stuff");
    }

    @Test
    void rowsAreMatchedByTheirRowIds() throws Exception {
        FlowNode b = flow.table("id,Sew:i,Stuff:i", "Table,2,7", "Chair,4,1");

        assertThat(flow.add(ALTERNATING, lineA(), b).run().rows(1, "Product", "Deciding on B"))
                .containsExactly("Chair|Sew", "Table|Stuff");
    }

    @Test
    void aColumnOfNumbersCanBeChosenAsTheLabels() throws Exception {
        FlowNode a = flow.table("Order:i,Saw:i,Drill:i", "101,3,5", "102,6,2");
        FlowNode b = flow.table("Sew:i,Stuff:i,Order:i", "2,7,102", "4,1,101");

        FlowNode node = flow.add(ALTERNATING, a, b).set("a/labels", "Order").set("b/labels", "Order");

        assertThat(node.run().rows(1, "Product", "Completion", "Deciding on B"))
                .containsExactly("101|9|Sew", "102|8|Stuff");
    }

    @Test
    void aChosenColumnThatIsGoneIsAnError() throws Exception {
        FlowNode labels = flow.add(INITIAL_VECTOR, lineA()).set("a/labels", "Order");
        FlowNode machine = flow.add(INITIAL_VECTOR, lineA())
                .set("a/columns/manualFilter/includeUnknownColumns", false)
                .set("a/columns/manualFilter/manuallySelected", new String[] {"Saw", "Lathe"});

        assertThat(labels.failure()).contains("Port A", "Order");
        assertThat(machine.failure()).contains("Port A", "Lathe");
    }

    @ParameterizedTest
    @ValueSource(strings = {INITIAL_VECTOR, ITERATION_BOUND, ALTERNATING, ONE_SIDED, TWO_SIDED})
    void emptyTablesGiveEmptyTables(String factory) throws Exception {
        FlowNode node =
                withRequiredInputs(factory, flow.table("Saw:i,Drill:i"), 0).run();

        assertThat(IntStream.range(0, node.outputs()))
                .allMatch(port -> node.rows(port).isEmpty());
        assertThat(node.message()).contains("no rows");
    }

    @Test
    void oneEmptyTableOfTwoIsAnError() throws Exception {
        assertThat(flow.add(ALTERNATING, lineA(), flow.table("Sew:i")).failure())
                .contains("Port B");
    }

    @ParameterizedTest
    @ValueSource(strings = {INITIAL_VECTOR, ITERATION_BOUND, ALTERNATING, ONE_SIDED, TWO_SIDED})
    void anInactiveBranchStaysInactive(String factory) throws Exception {
        FlowNode branch =
                flow.add("org.knime.base.node.switches.emptytableswitch.EmptyTableSwitchNodeFactory", lineA());

        assertThat(withRequiredInputs(factory, branch, 1).run().container().isInactive())
                .isTrue();
    }
}
