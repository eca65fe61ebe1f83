package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;

class ExperimentTest extends InFlow {
    @Test
    void theTotalsCountTheRows() throws Exception {
        FlowNode node = flow.add(EXPERIMENT).set("matrices", 200).run();

        assertThat(node.rows(0)).hasSize(200);
        assertThat(node.rows(1, "Matrices", "Best"))
                .containsExactly("200|" + Collections.frequency(node.rows(0, "Best"), "true"));
        assertThat(node.rows(2)).hasSize(4);
        assertThat(node.view()).contains("<svg");
    }

    @Test
    void theSeedDecidesTheMatrices() throws Exception {
        FlowNode first = flow.add(EXPERIMENT).set("matrices", 5).run();
        FlowNode same = flow.add(EXPERIMENT).set("matrices", 5).run();
        FlowNode other = flow.add(EXPERIMENT).set("matrices", 5).set("seed", 2L).run();

        assertThat(first.rows(0)).isEqualTo(same.rows(0)).isNotEqualTo(other.rows(0));
    }
}
