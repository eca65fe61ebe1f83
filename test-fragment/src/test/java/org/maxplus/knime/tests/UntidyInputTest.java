package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the nodes guess about a table, what they say of it, and how the dialog overrides it. */
class UntidyInputTest extends InFlow {
    @Test
    void productNumbersAreNoMachine() throws Exception {
        FlowNode a = flow.table("Product:i,Saw:i,Drill:i", "1001,3,5", "1002,6,2");
        FlowNode b = flow.table("Product:i,Sew:i", "1001,11", "1002,1");

        FlowNode node = flow.add(ALTERNATING, a, b).run();

        assertThat(node.rows(2, "Status")).containsExactly("no-solution");
        assertThat(node.message()).contains("\"Product\" were read as labels", "Always read");
        assertThat(node.set("numbers/keep", "product").run().rows(0, "Machine")).contains("Product");
    }

    @Test
    void aLongTableMayNumberItsMachines() throws Exception {
        FlowNode a = flow.table("job:s,machine:i,time:i", "Chair,1,3", "Chair,2,5", "Table,1,6", "Table,2,2");

        FlowNode node = flow.add(ALTERNATING, a, lineB()).run();

        assertThat(node.rows(0, "Machine")).containsExactly("1", "2", "Sew", "Stuff");
        assertThat(node.rows(1, "Product", "Completion")).containsExactly("Chair|9", "Table|8");
    }

    @Test
    void oneLongTableMayHoldBothLines() throws Exception {
        FlowNode both = flow.table(
                "Line:s,Product:s,Machine:s,Time:i",
                "A,Chair,Saw,3",
                "A,Chair,Drill,5",
                "A,Table,Saw,6",
                "A,Table,Drill,2",
                "B,Table,Sew,2",
                "B,Table,Stuff,7",
                "B,Chair,Sew,4",
                "B,Chair,Stuff,1");

        FlowNode node = flow.add(ALTERNATING, both).run();

        assertThat(node.rows(1, "Product", "Completion")).containsExactly("Chair|9", "Table|8");
        assertThat(node.message()).isEmpty();
        assertThat(flow.add(ALTERNATING, lineA()).failure()).contains("one line", "Port B");
    }

    @Test
    void theColumnsOfALongTableCanBeChosen() throws Exception {
        FlowNode node = flow.add(
                INITIAL_VECTOR,
                flow.table("What:s,Where:s,Takes:i", "Chair,Saw,3", "Chair,Drill,5", "Table,Saw,6", "Table,Drill,2"));
        assertThat(node.failure()).contains("long table", "\"Layout\"").doesNotContain("--");

        node.set("a/layout", "LONG")
                .set("a/productColumn", "What")
                .set("a/machineColumn", "Where")
                .set("a/timeColumn", "Takes");

        assertThat(node.run().rows(0)).containsExactly("Saw|2", "Drill|4");
    }

    @Test
    void aTableThatLooksLongCanBeCalledWide() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, flow.table("Job:s,Station:i,Time:i", "Chair,3,5", "Table,6,2"));

        assertThat(node.set("a/layout", "WIDE").run().rows(0)).containsExactly("Station|2", "Time|4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"N/A", ""})
    void aFirstColumnWithoutTimesIsStillAMachine(String first) throws Exception {
        FlowNode a = flow.table("Saw:s,Drill:i", first + ",5", "N/A,2", ",1");

        FlowNode node =
                flow.add(ONE_SIDED, a, flow.table("Due:i", "10", "10", "10")).run();

        assertThat(node.rows(0, "Machine", "Start time")).containsExactly("Saw|?", "Drill|5");
    }

    @Test
    void labelsMatchAcrossNumberTypes() throws Exception {
        FlowNode a = flow.table("Lot:i,Saw:i,Drill:i", "10000001,3,5", "102,6,2");
        FlowNode b = flow.table("Lot:d,Sew:i,Stuff:i", "102,2,7", "10000001,4,1");

        FlowNode node = flow.add(ALTERNATING, a, b)
                .set("a/labels", "Lot")
                .set("b/labels", "Lot")
                .run();

        assertThat(node.rows(1, "Product", "Deciding on B")).containsExactly("10000001|Sew", "102|Stuff");
        assertThat(node.message()).isEmpty();
    }

    @Test
    void rowIdsInAnotherOrderAreWarnedOf() throws Exception {
        FlowNode a = flow.table("Saw:i,Drill:i", "3,5", "6,2");
        FlowNode sorted = flow.table("id,Sew:i,Stuff:i", "Row1,2,7", "Row0,4,1");
        FlowNode node = flow.add(ALTERNATING, a, sorted).run();
        assertThat(node.message()).contains("by position", "RowIDs are in another order");
        assertThat(node.set("numbers/match", "POSITION").run().message()).isEmpty();

        node.set("numbers/match", "AUTOMATIC").set("a/labels", "<RowID>").set("b/labels", "<RowID>");

        assertThat(node.run().rows(1, "Product", "Deciding on B")).containsExactly("Row0|Sew", "Row1|Stuff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3-seat sofa", ""})
    void theFirstLabelMayBeginWithADigitOrBeMissing(String first) throws Exception {
        FlowNode a = flow.table("Ware:s,Saw:i,Drill:i", first + ",3,5", "Table,6,2");

        assertThat(flow.add(INITIAL_VECTOR, a).run().rows(0)).containsExactly("Saw|2", "Drill|4");
    }

    @Test
    void whatIsLeftOutIsNamed() throws Exception {
        FlowNode a = flow.table(
                "Product:s,Wood:s,Saw:i,Drill:i,due_date:date,Kilos:i",
                "Chair,oak,3,5,2026-03-02,4",
                "Table,oak,6,2,2026-03-03,30",
                "Total,,9,7,,34");

        FlowNode node = flow.add(INITIAL_VECTOR, a).set("numbers/skip", "kilos").run();

        assertThat(node.rows(0)).containsExactly("Saw|2", "Drill|4");
        assertThat(node.message()).contains("Wood", "due_date", "Total").doesNotContain("--");
        assertThat(node.set("numbers/skip", "Kilo").failure()).contains("\"Kilo\"", "no row or column");
    }

    @Test
    void aNameToLeaveOutMayBeInAnyInput() throws Exception {
        FlowNode node = flow.add(
                ALTERNATING, flow.table("Product:s,Saw:i,Kilos:i,Drill:i", "Chair,3,4,5", "Table,6,30,2"), lineB());

        assertThat(node.set("numbers/skip", "Kilos").run().rows(1, "Completion"))
                .containsExactly("9", "8");
    }

    @Test
    void ownWordsAndDecimalMarksCanBeSet() throws Exception {
        FlowNode a = flow.table("Saw:s,Drill:i", "x,5", "1.250,0");
        FlowNode node = flow.add(ONE_SIDED, a, flow.table("Due:i", "10", "2000"));
        assertThat(node.failure()).contains("\"x\"", "Words for not used");

        node.set("numbers/absent", "x, 0").set("numbers/decimalMark", "COMMA");

        assertThat(node.run().rows(0, "Machine", "Start time")).containsExactly("Saw|750", "Drill|5");
    }
}
