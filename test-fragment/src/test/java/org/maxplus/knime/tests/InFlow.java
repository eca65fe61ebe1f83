package org.maxplus.knime.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new workflow, and the example that the nodes' descriptions work through. */
abstract class InFlow {
    static final String PLAN = "org.maxplus.knime.plan.SynchronisedPlanNodeFactory";
    static final String INITIAL_VECTOR = "org.maxplus.knime.initialvector.InitialVectorNodeFactory";
    static final String ITERATION_BOUND = "org.maxplus.knime.iterationbound.IterationBoundNodeFactory";
    static final String ALTERNATING = "org.maxplus.knime.alternatingmethod.AlternatingMethodNodeFactory";
    static final String ONE_SIDED = "org.maxplus.knime.onesided.OneSidedSystemNodeFactory";
    static final String TWO_SIDED = "org.maxplus.knime.twosided.TwoSidedSystemNodeFactory";
    static final String ALL_SOLUTIONS = "org.maxplus.knime.solutions.AllSolutionsNodeFactory";
    static final String CYCLE_TIME = "org.maxplus.knime.cycletime.CycleTimeNodeFactory";
    static final String PRODUCT = "org.maxplus.knime.product.ProductNodeFactory";
    static final String STAR = "org.maxplus.knime.star.KleeneStarNodeFactory";
    static final String EXPERIMENT = "org.maxplus.knime.experiment.StartVectorExperimentNodeFactory";

    Flow flow;

    static List<String> factories() {
        return List.of(
                PLAN,
                INITIAL_VECTOR,
                ITERATION_BOUND,
                ALTERNATING,
                ONE_SIDED,
                TWO_SIDED,
                ALL_SOLUTIONS,
                CYCLE_TIME,
                PRODUCT,
                STAR,
                EXPERIMENT);
    }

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

    /** A solver node on the system that takes the plain method w + 1 iterations. */
    FlowNode creeping(long w) throws Exception {
        return flow.add(
                ALTERNATING,
                flow.table("u:l,v:l", "0," + -w, "0," + -w, -w + ",0"),
                flow.table("u:l,v:l", "0," + -w, "-1," + -w, -w + ",0"));
    }

    /** Adds a node with one table at all the inputs that it needs, line B among them. */
    FlowNode withRequiredInputs(String factory, FlowNode source, int sourcePort) throws Exception {
        FlowNode node = flow.add(factory);
        for (int port = 1; port < node.container().getNrInPorts(); port++) {
            if (!node.container().getInPort(port).getPortType().isOptional()
                    || node.container().getInPort(port).getPortName().equals("B")) {
                node.connect(port - 1, source, sourcePort);
            }
        }
        return node;
    }
}
