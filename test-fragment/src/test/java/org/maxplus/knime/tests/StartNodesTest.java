package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Initial Vector and Iteration Bound, mostly on the paper's Example 4.3. */
class StartNodesTest extends InFlow {
    private FlowNode example() {
        return flow.table("u:i,v:i,w:i", "1,3,5", "2,-1,4", "-9,4,6");
    }

    @Test
    void theInitialVectorNeedsNoConfiguration() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, example()).run();

        assertThat(node.rows(0)).containsExactly("u|15", "v|5", "w|0");
        assertThat(node.rows(1)).isEmpty();
    }

    @Test
    void theDifferencesHaveAColumnForEachMachineBeforeTheNodeRuns() throws Exception {
        FlowNode node = flow.add(INITIAL_VECTOR, example()).set("differences", true);

        assertThat(node.spec(1).getColumnNames()).containsExactly("Machine", "u", "v", "w");
        assertThat(node.run().rows(1)).containsExactly("u|0|13|15", "v|3|0|5", "w|-2|-2|0");
    }

    @Test
    void aMachineMayBeCalledMachine() throws Exception {
        FlowNode a = flow.table("Other:i,Machine:i", "4,1");

        assertThat(flow.add(INITIAL_VECTOR, a).set("differences", true).run().rows(1))
                .containsExactly("Other|0|-3", "Machine|3|0");
    }

    @Test
    void theBoundNeedsNoConfiguration() throws Exception {
        FlowNode node = flow.add(ITERATION_BOUND, example()).run();

        assertThat(node.rows(0, "Spread T", "Bound (11)", "Theorem bound (13)", "Lemma 4.4 holds", "Least bound"))
                .containsExactly("13|28|32|false|?");
    }

    @Test
    void theOptimalStartReachesTheLeastBound() throws Exception {
        FlowNode a = example();
        FlowNode start = flow.add(INITIAL_VECTOR, a).set("start/kind", "OPTIMAL");

        FlowNode given = flow.add(ITERATION_BOUND, a, start).set("leastBound", true);
        FlowNode chosen = flow.add(ITERATION_BOUND, a).set("start/kind", "OPTIMAL");
        FlowNode solver = flow.add(ALTERNATING, a, a).set("start/kind", "OPTIMAL");

        assertThat(given.run().rows(0, "Bound (11)", "Least bound")).containsExactly("18|18");
        assertThat(chosen.run().rows(0, "Bound (11)")).containsExactly("18");
        assertThat(solver.run().rows(2, "Bound")).containsExactly("18");
    }

    @Test
    void eachColumnIsAStartWhoseRowsAreMatchedByName() throws Exception {
        FlowNode starts = flow.table("Machine:s,first:i,second:d", "w,3,-2", "u,-2,3", "v,-4,9");

        assertThat(flow.add(ITERATION_BOUND, example(), starts).run().rows(0, "Start", "Spread T"))
                .containsExactly("first|20", "second|19");
    }

    @Test
    void theTheoremsStartNamesAnUnusedCell() throws Exception {
        FlowNode a = flow.table("Product:s,Saw:i,Drill:i", "Chair,3,5", "Table,,2");

        assertThat(flow.add(INITIAL_VECTOR, a).failure()).contains("Port A", "Table", "Saw");
    }
}
