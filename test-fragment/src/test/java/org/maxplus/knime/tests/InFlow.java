package org.maxplus.knime.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new workflow, and the example that the nodes' descriptions work through. */
abstract class InFlow {
    static final String INITIAL_VECTOR = "org.maxplus.knime.initialvector.InitialVectorNodeFactory";
    static final String ITERATION_BOUND = "org.maxplus.knime.iterationbound.IterationBoundNodeFactory";
    static final String ALTERNATING = "org.maxplus.knime.alternatingmethod.AlternatingMethodNodeFactory";
    static final String ONE_SIDED = "org.maxplus.knime.onesided.OneSidedSystemNodeFactory";
    static final String TWO_SIDED = "org.maxplus.knime.twosided.TwoSidedSystemNodeFactory";
    static final String EXPERIMENT = "org.maxplus.knime.experiment.StartVectorExperimentNodeFactory";

    Flow flow;

    @BeforeEach
    void createFlow(@TempDir Path folder) throws IOException {
        flow = Flow.create(folder.resolve("Test"));
    }

    @AfterEach
    void closeFlow() {
        flow.close();
    }

    FlowNode lineA() {
        return flow.table("Product:s,Saw:i,Drill:i", "Chair,3,5", "Table,6,2");
    }

    FlowNode lineB() {
        return flow.table("Product:s,Sew:i,Stuff:i", "Chair,4,1", "Table,2,7");
    }

    /** The chair is done at most 3 after the table on line A, but here always 10 after it: 7 too many. */
    FlowNode unsolvableB() {
        return flow.table("Product:s,Sew:i", "Chair,11", "Table,1");
    }
}
