package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** One node's output at another's input. The example's schedule is x = (2, 4), y = (5, 1), complete at 9 and 8. */
class FeedbackTest extends InFlow {
    @Test
    void aSolutionIsAStart() throws Exception {
        FlowNode first = flow.add(ALTERNATING, lineA(), lineB(), flow.table("Machine:s,At:i", "Saw,102", "Drill,104"));

        FlowNode again = flow.add(ALTERNATING, lineA(), lineB(), first).run();
        FlowNode bound = flow.add(ITERATION_BOUND, lineA(), first).run();
        FlowNode shared =
                flow.add(TWO_SIDED, lineB(), lineB(), null, null, first).run();

        assertThat(again.rows(0, "Start time")).containsExactly("102", "104", "105", "101");
        assertThat(bound.rows(0, "Spread T")).containsExactly("4");
        assertThat(shared.rows(0, "Machine", "Start time")).containsExactly("Sew|105", "Stuff|101");
        assertThat(List.of(again, bound, shared))
                .allSatisfy(node -> assertThat(node.message()).isEmpty());
    }

    @Test
    void aSolutionChecksEitherLine() throws Exception {
        FlowNode solver = flow.add(ALTERNATING, lineA(), lineB());

        for (FlowNode line : List.of(lineA(), lineB())) {
            FlowNode product = flow.add(PRODUCT, line, solver).run();
            assertThat(product.rows(0)).containsExactly("Chair|9", "Table|8");
            assertThat(product.message()).isEmpty();
        }
    }

    @Test
    void theSolutionOfAnUnsolvableSystemIsNoStart() throws Exception {
        FlowNode unsolved = flow.add(ALTERNATING, lineA(), unsolvableB());

        assertThat(flow.add(ALTERNATING, lineA(), lineB(), unsolved).run().message())
                .contains("Port Start has no rows");
        assertThat(flow.add(PRODUCT, lineA(), unsolved).failure()).contains("Port B has no rows");
    }

    @Test
    void completionsAreDeadlinesConstantsAndDueDates() throws Exception {
        FlowNode solver = flow.add(ALTERNATING, lineA(), lineB());

        FlowNode latest = flow.add(ONE_SIDED, lineB()).connect(1, solver, 1).run();
        FlowNode plan = flow.add(PLAN, lineA(), lineB()).connect(2, solver, 1).run();
        FlowNode points = flow.add(TWO_SIDED, lineA(), flow.table("Product:s,Saw:d,Drill:d", "Chair,,", "Table,,"))
                .connect(3, solver, 1)
                .run();

        assertThat(latest.rows(0, "Machine", "Start time")).containsExactly("Sew|5", "Stuff|1");
        assertThat(latest.message()).isEmpty();
        assertThat(plan.rows(1, "Product", "Due")).containsExactly("Chair|9", "Table|8");
        assertThat(points.rows(0, "Start time")).containsExactly("2", "4");
    }

    @Test
    void theLatestStartsOfSeveralSetsGiveTheirCompletions() throws Exception {
        FlowNode latest =
                flow.add(ONE_SIDED, lineA(), flow.table("Product:s,Soon:i,Late:i", "Chair,9,19", "Table,8,30"));

        FlowNode product = flow.add(PRODUCT, lineA(), latest).run();

        assertThat(product.spec(0).getColumnNames()).containsExactly("Row", "Soon", "Late");
        assertThat(product.rows(0)).containsExactly("Chair|9|19", "Table|8|22");
    }

    /** Sewing starts at 08:00 and takes longest, so both lines are done at 08:07. */
    @Test
    void aPlanWithDatesIsCheckedInTimesOfDay() throws Exception {
        FlowNode a = flow.table("Product:s,Saw:duration,Drill:duration", "Chair,PT3M,PT5M");
        FlowNode plan = flow.add(PLAN, a, flow.table("Product:s,Sew:duration", "Chair,PT7M"))
                .set("startAt", "2026-03-02 08:00");

        FlowNode product = flow.add(PRODUCT, a, plan).run();
        FlowNode latest = flow.add(ONE_SIDED, a).connect(1, plan, 1).run();

        assertThat(product.rows(0)).containsExactly("Chair|PT8H7M");
        assertThat(product.message()).contains("since the beginning of 2026-03-02");
        assertThat(latest.rows(0, "Deadline set", "Start time")).startsWith("Done on A|PT8H4M", "Done on A|PT8H2M");
    }

    @Test
    void aPlansTablesAreItsLimitsAgain() throws Exception {
        FlowNode plan = flow.add(
                        PLAN,
                        lineA(),
                        lineB(),
                        flow.table("Product:s,Due:i", "Chair,50"),
                        flow.table("Machine:s,Earliest:i", "Sew,20"))
                .run();

        FlowNode again =
                flow.add(PLAN, lineA(), lineB(), null, plan).connect(2, plan, 1).run();

        assertThat(again.rows(0)).isEqualTo(plan.rows(0));
        assertThat(again.rows(1)).isEqualTo(plan.rows(1));
        assertThat(flow.add(PLAN, lineA(), lineB(), null, flow.add(ALTERNATING, lineA(), lineB()))
                        .failure())
                .contains("Port Machines", "rename it to Earliest or Latest");
    }

    @Test
    void generatorsAreStartsAndSolveTheSystem() throws Exception {
        FlowNode all = flow.add(ALL_SOLUTIONS, lineA(), lineB()).run();

        FlowNode onA =
                flow.add(PRODUCT, lineA(), all).set("b/labels", "Generator").run();
        FlowNode onB = flow.add(PRODUCT, lineB(), all).run();
        FlowNode solver = flow.add(ALTERNATING, lineA(), lineB(), all).run();

        assertThat(onA.spec(0).getNumColumns()).isEqualTo(1 + all.rows(0).size());
        assertThat(onA.rows(0)).hasSize(2).isEqualTo(onB.rows(0));
        assertThat(solver.rows(2, "Status", "Start")).containsExactly("solved|given");
        assertThat(solver.message()).contains("the first, \"g1\", was taken", "Row Filter");
    }

    /** The cycle a → b → a has the mean 3.5, and the eigenvector is (0, 0.5). */
    @Test
    void anEigenvectorMovesOnByItsEigenvalue() throws Exception {
        FlowNode a = flow.table("Step:s,a:i,b:i", "a,1,3", "b,4,2");

        FlowNode product =
                flow.add(PRODUCT, a).connect(1, flow.add(CYCLE_TIME, a), 4).run();

        assertThat(product.rows(0)).containsExactly("a|3.5", "b|4");
    }

    @Test
    void aProductOrAStarIsATableOfTimesInEitherForm() throws Exception {
        FlowNode arcs = flow.table("From:s,To:s,Time:i", "a,b,-2", "b,a,-3");
        FlowNode deadlines = flow.table("Step:s,Due:i", "a,10", "b,20");

        for (boolean entries : List.of(false, true)) {
            FlowNode star = flow.add(STAR, arcs).set("output/entries", entries);
            FlowNode square = flow.add(PRODUCT, star, star).set("output/entries", entries);
            FlowNode latest = flow.add(ONE_SIDED, square, deadlines).run();

            assertThat(square.rows(0)).isEqualTo(star.rows(0));
            assertThat(latest.rows(0, "Machine", "Start time")).containsExactly("a|10", "b|12");
            assertThat(latest.message()).isEmpty();
            assertThat(flow.add(CYCLE_TIME, square).run().rows(0, "Cycle time")).containsExactly("0");
            assertThat(flow.add(PLAN, star, square).run().rows(2, "Longest wait"))
                    .containsExactly("0");
        }
    }
}
