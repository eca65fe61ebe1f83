package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports, resets and executes the example workflows. */
class WorkflowsTest {
    private static final Path WORKFLOWS = Flow.ROOT.resolve("workflows");

    @TempDir
    Path folder;

    @Test
    void everyWorkflowHasATestHere() throws Exception {
        try (Stream<Path> files = Files.list(WORKFLOWS)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrder(
                            "synchronised-plan.knwf",
                            "paper-examples.knwf",
                            "two-production-lines.knwf",
                            "many-systems.knwf",
                            "conflict-and-nearest.knwf",
                            "deadlines.knwf",
                            "bottleneck.knwf",
                            "start-vector-experiment.knwf");
        }
    }

    @Test
    void synchronisedPlan() throws Exception {
        try (Flow flow = execute("synchronised-plan.knwf")) {
            List<FlowNode> plans = flow.all("Synchronised Plan");

            assertThat(plans.get(0).rows(2, "Status", "Longest wait", "Late products", "Finish"))
                    .containsExactly("planned|PT10M|0|2027-03-01T08:20");
            assertThat(plans.get(0).message()).isEmpty();
            assertThat(plans.get(1).rows(1, "Relax by")).containsExactly("PT10M", "?", "PT10M", "?", "PT10M");
        }
    }

    @Test
    void paperExamples() throws Exception {
        try (Flow flow = execute("paper-examples.knwf")) {
            List<FlowNode> starts = flow.all("Initial Vector (Thm 4.1)");
            List<FlowNode> bounds = flow.all("Iteration Bound");

            assertThat(starts.get(0).rows(0, "Start time")).containsExactly("15", "5", "0");
            assertThat(starts.get(0).rows(1)).containsExactly("x1|0|13|15", "x2|3|0|5", "x3|-2|-2|0");
            assertThat(bounds.get(0).rows(0, "Spread T", "Bound (11)", "Least bound"))
                    .containsExactly("13|28|18");
            assertThat(bounds.get(1).rows(0, "Spread T")).containsExactly("20", "19", "24", "15");
            assertThat(starts.get(1).rows(0, "Start time")).containsExactly("4", "3", "2");
            assertThat(starts.get(1).rows(1)).containsExactly("x1|0|4|3", "x2|2|0|3", "x3|2|1|0");
            assertThat(bounds.get(2).rows(0, "Spread T", "Lemma 4.4 holds")).containsExactly("4|true");
        }
    }

    @Test
    void twoProductionLines() throws Exception {
        try (Flow flow = execute("two-production-lines.knwf")) {
            assertThat(flow.only("Alternating Method").rows(1, "Product", "Completion"))
                    .containsExactly("Cargo bike|75", "City bike|50", "Kids bike|40", "Road bike|60");
            assertThat(Files.readAllLines(flow.folder().resolve("data/schedule.csv")))
                    .map(line -> line.replace("\"", ""))
                    .containsExactly(
                            "Line,Machine,Start time,State",
                            "A,Cutting,15,scheduled",
                            "A,Painting,20,scheduled",
                            "A,Welding,15,scheduled",
                            "B,Rims,20,scheduled",
                            "B,Spokes,20,scheduled",
                            "B,Truing,15,scheduled");
        }
    }

    @Test
    void manySystems() throws Exception {
        try (Flow flow = execute("many-systems.knwf")) {
            assertThat(flow.only("Loop End").rows(0, "Plant", "Status"))
                    .containsExactly("East|solved", "North|no-solution", "West|solved");
        }
    }

    @Test
    void conflictAndNearest() throws Exception {
        try (Flow flow = execute("conflict-and-nearest.knwf")) {
            List<FlowNode> nodes = flow.all("Alternating Method");

            assertThat(nodes.get(0).rows(1, "Product", "In conflict"))
                    .containsExactly("City bike|true", "Road bike|false", "Cargo bike|true", "Kids bike|true");
            assertThat(nodes.get(1).rows(2, "Status", "Tolerance")).containsExactly("no-solution|5");
            assertThat(nodes.get(1).rows(1, "Gap")).hasSize(4).allMatch(gap -> Math.abs(Long.parseLong(gap)) <= 5);
        }
    }

    @Test
    void deadlines() throws Exception {
        try (Flow flow = execute("deadlines.knwf")) {
            FlowNode node = flow.only("One-Sided System");

            assertThat(node.rows(0, "Machine", "Start time"))
                    .containsExactly("Cutting|50", "Welding|55", "Painting|55");
            assertThat(node.rows(1, "Slack")).containsExactly("0", "5", "5", "0");
        }
    }

    /** A round takes 38 minutes, and Paint 8 for each job. */
    @Test
    void bottleneck() throws Exception {
        try (Flow flow = execute("bottleneck.knwf")) {
            List<FlowNode> nodes = flow.all("Cycle Time");

            assertThat(nodes.get(0).rows(0, "Cycle time", "Critical cycle"))
                    .containsExactly("PT9M30S|Load → Saw → Paint → Dry → Unload → Load");
            assertThat(nodes.get(1).rows(0, "Cycle time", "Critical cycle")).containsExactly("PT8M|Paint → Paint");
            assertThat(nodes).allSatisfy(node -> assertThat(node.message()).isEmpty());
        }
    }

    /** The paper's Table 2. Two samples of 10,000 differ with a standard deviation of at most 71. */
    @Test
    void startVectorExperiment() throws Exception {
        int[][] paper = {{9860, 3067, 2780}, {9912, 3832, 2714}, {9939, 4497, 2620}};
        try (Flow flow = execute("start-vector-experiment.knwf")) {
            for (int range = 0; range < paper.length; range++) {
                FlowNode node = flow.all("Start Vector Experiment").get(range);

                assertThat(total(node, "At least half")).isCloseTo(paper[range][0], within(50));
                assertThat(total(node, "Best")).isCloseTo(paper[range][1], within(210));
                assertThat(total(node, "Second best")).isCloseTo(paper[range][2], within(210));
            }
        }
    }

    private static int total(FlowNode experiment, String column) {
        return Integer.parseInt(experiment.rows(1, column).get(0));
    }

    private Flow execute(String name) throws Exception {
        Flow flow = Flow.importInto(folder, WORKFLOWS.resolve(name));
        flow.resetAndExecute();
        return flow;
    }
}
