package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.FlowVariable;

/** The nodes between KNIME's own. A chain must give what the table gives that the analyst had in mind. */
class ChainTest extends InFlow {
    private static final String INCLUDED = "a/columns/manualFilter/manuallySelected";
    private static final String EXCLUDED = "a/columns/manualFilter/manuallyDeselected";

    @TempDir
    Path scratch;

    private BaseNodes knime;

    static List<String> readers() {
        return factories().stream().filter(name -> !name.equals(EXPERIMENT)).toList();
    }

    @BeforeEach
    void useFlow() {
        knime = new BaseNodes(flow);
    }

    @ParameterizedTest
    @MethodSource("readers")
    void aPivotGivesTheSameAsTheWideTable(String factory) throws Exception {
        FlowNode pivot = knime.pivot(entries(), scratch).run();

        FlowNode node = withRequiredInputs(factory, pivot, 0).run();

        assertThat(pivot.spec(0).getColumnNames()).contains("Saw+Sum(Time)");
        assertSameAsDirect(factory, node);
        assertThat(node.message()).isEmpty();
    }

    @Test
    void aPivotsMissingCellsAreMachinesThatAreNotUsed() throws Exception {
        FlowNode pivot = knime.pivot(
                flow.table("Product:s,Machine:s,Time:i", "Chair,Saw,3", "Chair,Drill,5", "Table,Saw,6"), scratch);
        FlowNode starts = flow.table("Machine:s,Start:i", "Saw,0", "Drill,10");

        FlowNode product = flow.add(PRODUCT, pivot, starts).run();
        FlowNode plan = flow.add(PLAN, pivot, lineB(), null, flow.table("Machine:s,Earliest:i", "Saw,100"))
                .run();

        assertThat(product.rows(0)).containsExactly("Chair|15", "Table|6");
        assertThat(product.message()).isEmpty();
        assertThat(plan.rows(0, "Machine", "Earliest")).contains("Saw+Sum(Time)|100");
        assertThat(flow.add(ITERATION_BOUND, pivot).failure()).contains("Table", "Drill", "missing");
    }

    @Test
    void aPivotsColumnForRowsWithoutAMachineIsNamed() throws Exception {
        FlowNode pivot = knime.pivot(flow.table("Product:s,Machine:s,Time:i", "Chair,Saw,3", "Chair,,5"), scratch)
                .set("missing_values", false);

        assertThat(flow.add(INITIAL_VECTOR, pivot).run().message()).contains("\"?+Sum(Time)\" was read as a machine");
    }

    @ParameterizedTest
    @MethodSource("readers")
    void aJoinerGivesTheSameAsTheWideTable(String factory) throws Exception {
        FlowNode joiner = knime.joinByProduct(
                flow.table("Product:s,Drill:i", "Drill,-1", "Saw,-2"),
                flow.table("Product:s,Saw:i", "Saw,0", "Lathe,9", "Drill,-3"));

        FlowNode node = withRequiredInputs(factory, joiner, 0).run();

        assertSameAsDirect(factory, node);
        assertThat(node.message()).contains("\"Product (Right)\" was left out");
    }

    @Test
    void aMachineThatAJoinerDoublesIsNamed() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, knime.joinByProduct(lineA(), lineA()));

        assertThat(node.run().message()).contains("\"Saw\", \"Saw (Right)\" were read as machines");
    }

    /** The empty round comes first and between others, and a Pivot of no rows has no machines either. */
    @ParameterizedTest
    @MethodSource("readers")
    void aLoopGoesOnPastAnInputThatAFilterEmptied(String factory) throws Exception {
        FlowNode plants = knime.eachRow(flow.table("Plant:s", "North", "East", "West", "East"));
        FlowNode pivot = knime.pivot(knime.filter(entries(), "Plant", plants), scratch);

        FlowNode end = knime.loopEnd(withRequiredInputs(factory, pivot, 0), 0).run();

        List<String> once = withRequiredInputs(factory, square(), 0).run().rows(0);
        assertThat(once).isNotEmpty();
        assertThat(results(end).get(0))
                .containsExactlyElementsOf(List.of("|1", "|3").stream()
                        .flatMap(round -> once.stream().map(row -> row + round))
                        .toList());
    }

    @Test
    void oneEmptiedInputOfTwoIsNamed() throws Exception {
        FlowNode none = knime.filter(lineB(), "Product", flow.table("Product:s", "Sofa"));

        assertThat(flow.add(PLAN, lineA(), none).failure()).contains("Port B has no rows", "Empty Table Switch");
    }

    @Test
    void anEmptiedStartOrTableOfLimitsIsNone() throws Exception {
        FlowNode none = knime.filter(flow.table("Machine:s,Earliest:i", "Saw,9"), "Machine", flow.table("Machine:s"));

        FlowNode solver = flow.add(ALTERNATING, lineA(), lineB(), none).run();
        FlowNode plan = flow.add(PLAN, lineA(), lineB(), null, none).run();

        assertThat(solver.rows(2, "Status", "Start")).containsExactly("solved|theorem");
        assertThat(solver.message()).contains("Port Start has no rows");
        assertThat(plan.rows(0, "Earliest")).containsOnly("0");
        assertThat(flow.add(ALTERNATING, lineA(), lineB(), none)
                        .set("numbers/skip", "Lathe")
                        .failure())
                .contains("Lathe");
    }

    @ParameterizedTest
    @MethodSource("readers")
    void anExcludedColumnUnderANewNameIsNamed(String factory) throws Exception {
        FlowNode costs = flow.table("Product:s,Drill:i,Saw:i,Cost:i", "Drill,-1,-3,-7", "Saw,-2,0,-8");
        FlowNode node = withRequiredInputs(factory, knime.rename(costs, "Cost", "Euros"), 0)
                .set(INCLUDED, new String[] {"Product", "Drill", "Saw"})
                .set(EXCLUDED, new String[] {"Cost"});

        assertThat(node.attempt().message()).contains("Port A", "excluded \"Cost\"", "\"Euros\"");
    }

    @Test
    void anExcludedColumnThatIsMerelyGoneIsNotMissed() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, lineA())
                .set(INCLUDED, new String[] {"Product", "Saw", "Drill"})
                .set(EXCLUDED, new String[] {"Cost"});

        assertThat(node.run().message()).isEmpty();
    }

    /** One iteration solves the example. Its spread is 4, so the bound is (2 − 1)(1 + 4). */
    @Test
    void aBreakpointSeesTheIterationsAndTheBound() throws Exception {
        FlowNode solver = flow.add(ALTERNATING, lineA(), lineB());

        assertThat(knime.breakpoint(solver, "maxplus_iterations_int", "1").failure())
                .contains("halted execution (maxplus_iterations_int=1)");
        assertThat(knime.breakpoint(solver, "maxplus_bound_int", "5").failure())
                .contains("halted execution (maxplus_bound_int=5)");
        assertThat(variables(solver))
                .contains(new FlowVariable("maxplus_iterations_int", 1))
                .filteredOn(variable -> variable.getValueAsString().equals("5"))
                .extracting(variable ->
                        variable.getName() + " " + variable.getVariableType().getIdentifier())
                .containsExactlyInAnyOrder("maxplus_bound LONG", "maxplus_bound_int INTEGER");
    }

    @Test
    void aBoundPastAnIntegerIsNone() throws Exception {
        FlowNode solver = creeping(3_000_000_000L).run();

        assertThat(Long.parseLong(solver.variable("maxplus_bound"))).isGreaterThan(Integer.MAX_VALUE);
        assertThat(solver.variable("maxplus_bound_int")).isEqualTo("-1");
    }

    @ParameterizedTest
    @MethodSource("readers")
    void aBreakpointSeesEveryVariableOrItsTwin(String factory) throws Exception {
        FlowNode node = withRequiredInputs(factory, square(), 0).run();
        knime.breakpoint(node, "knime.workspace", "").run();

        for (FlowVariable variable : variables(node)) {
            boolean isLong = variable.getVariableType().getIdentifier().equals("LONG");
            String name = variable.getName() + (isLong ? "_int" : "");
            assertThat(knime.breakpoint(node, name, variable.getValueAsString()).failure())
                    .contains("halted execution");
        }
    }

    /** The experiment has no input, so a loop reaches it through its settings. */
    @Test
    void aLoopDrivesTheExperiment() throws Exception {
        FlowNode rounds = knime.eachRow(flow.table("Round:i", "1", "2"));
        FlowNode experiment =
                flow.add(EXPERIMENT).set("matrices", 20).connect(-1, rounds, -1).drive("seed", "currentIteration");

        FlowNode end = knime.loopEnd(experiment, 0).run();

        FlowNode second =
                flow.add(EXPERIMENT).set("matrices", 20).set("seed", 1L).run();
        assertThat(end.rows(0).subList(20, 40))
                .isEqualTo(second.rows(0).stream().map(row -> row + "|1").toList());
        assertThat(end.rows(0).subList(0, 20))
                .isNotEqualTo(second.rows(0).stream().map(row -> row + "|0").toList());
    }

    /** It suits every port of every node: it is square, and has no positive cycle. */
    private FlowNode square() {
        return flow.table("Product:s,Drill:i,Saw:i", "Drill,-1,-3", "Saw,-2,0");
    }

    private FlowNode entries() {
        return flow.table(
                "Plant:s,Product:s,Machine:s,Time:i",
                "East,Saw,Saw,0",
                "East,Saw,Drill,-2",
                "East,Drill,Saw,-3",
                "East,Drill,Drill,-1");
    }

    private void assertSameAsDirect(String factory, FlowNode node) throws Exception {
        assertThat(results(node))
                .isEqualTo(results(withRequiredInputs(factory, square(), 0).run()));
    }

    private static List<List<String>> results(FlowNode node) {
        return IntStream.range(0, node.outputs())
                .mapToObj(port -> node.rows(port).stream()
                        .map(row -> row.replace("+Sum(Time)", ""))
                        .toList())
                .toList();
    }

    private static List<FlowVariable> variables(FlowNode node) {
        return node.container().getOutPort(0).getFlowObjectStack().getAllAvailableFlowVariables().values().stream()
                .filter(variable -> variable.getName().startsWith("maxplus_"))
                .toList();
    }
}
