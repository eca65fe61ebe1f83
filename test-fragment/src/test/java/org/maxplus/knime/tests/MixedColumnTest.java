package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns whose cells differ in type, as KNIME's Concatenate makes them. */
class MixedColumnTest extends InFlow {
    private static final String CONCATENATE = "org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory";

    @ParameterizedTest
    @CsvSource({"i, s", "s, i", "i, d", "d, l", "l, i", "s, d"})
    void lineAIsReadWhateverTheTypesOfItsCells(String chair, String table) throws Exception {
        FlowNode node = flow.add(ALTERNATING, saw(chair, "3", table, "6"), lineB());

        assertThat(node.run().rows(0, "Machine", "Start time")).containsExactly("Saw|2", "Drill|4", "Sew|5", "Stuff|1");
        assertThat(node.message()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-inf", "''"})
    void aMachineMayBeUnusedBesideANumber(String unused) throws Exception {
        FlowNode node = flow.add(ONE_SIDED, saw("i", "3", "s", unused), flow.table("Due:i", "10", "10"));

        assertThat(node.run().rows(0, "Machine", "Start time")).containsExactly("Saw|7", "Drill|5");
    }

    @Test
    void aDurationMayStandBesideTextAndPlainNumbers() throws Exception {
        FlowNode node =
                flow.add(INITIAL_VECTOR, saw("duration", "PT3M", "s", "6 min")).set("numbers/unit", "MINUTES");

        assertThat(node.run().rows(0)).containsExactly("Saw|PT2M", "Drill|PT4M");
    }

    @ParameterizedTest
    @CsvSource({"s, soon", "list, 6"})
    void aCellThatIsNoTimeIsNamed(String type, String text) throws Exception {
        assertThat(flow.add(INITIAL_VECTOR, saw("i", "3", type, text)).failure())
                .contains("Saw", text);
    }

    /** Line A, with the type and the text of each of the saw's two cells. */
    private FlowNode saw(String chairType, String chair, String tableType, String table) throws Exception {
        return flow.add(
                CONCATENATE,
                flow.table("Product:s,Saw:" + chairType + ",Drill:i", "Chair," + chair + ",5"),
                flow.table("Product:s,Saw:" + tableType + ",Drill:i", "Table," + table + ",2"));
    }
}
