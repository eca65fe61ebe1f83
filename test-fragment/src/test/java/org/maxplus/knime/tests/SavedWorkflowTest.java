package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.NodeSettings;

/** What users have saved must open whole. The fixture is never saved again: a new format gets a fixture of its own. */
class SavedWorkflowTest {
    private static final Path FIXTURE = Flow.ROOT.resolve("test-fragment/fixtures/saved-by-1.0.0.knwf");
    /** A message may gain words, and this is no part of a result. */
    private static final String ADVICE =
            " For the start times with the shortest waits, use plan (in KNIME, Synchronised Plan).";

    private static final List<String> NODES = List.of(
            "Initial Vector (Thm 4.1)",
            "Iteration Bound",
            "Alternating Method",
            "One-Sided System",
            "Two-Sided System",
            "Start Vector Experiment");

    @TempDir
    Path folder;

    @Test
    void theFixtureOpensWithItsSettingsResultsAndViews() throws Exception {
        try (Flow flow = Flow.importInto(folder, FIXTURE)) {
            FlowNode solver = flow.only("Alternating Method");
            NodeSettings settings = solver.settings().getNodeSettings("model");

            assertThat(NODES).allMatch(name -> flow.only(name).isExecuted());
            assertThat(settings.getNodeSettings("a").getString("labels")).isEqualTo("Product");
            assertThat(settings.getNodeSettings("numbers").getString("missingCells"))
                    .isEqualTo("FAIL");
            assertThat(settings.getNodeSettings("start").getLong("seed")).isEqualTo(7);
            assertThat(settings.getNodeSettings("solver").getLong("maxIterations"))
                    .isEqualTo(500);
            assertThat(solver.rows(2, "Status")).containsExactly("no-solution");
            assertThat(solver.variable("maxplus_status")).isEqualTo("no-solution");
            assertThat(solver.view()).contains("<svg", "Drill");
            assertThat(flow.only("Start Vector Experiment").view()).contains("<svg");
        }
    }

    @Test
    void theFixtureGivesItsSavedResultsAgain() throws Exception {
        try (Flow flow = Flow.importInto(folder, FIXTURE)) {
            List<List<String>> saved = results(flow);

            flow.resetAndExecute();

            assertThat(results(flow)).isEqualTo(saved);
        }
    }

    @Test
    void savingAndReopeningKeepsChangedSettingsResultsAndTheView() throws Exception {
        Path workflow;
        List<List<String>> results;
        String view;
        NodeSettings settings;
        try (Flow flow = Flow.importInto(folder, FIXTURE)) {
            FlowNode solver =
                    flow.only("Alternating Method").set("start/kind", "ZERO").run();
            workflow = flow.folder();
            results = results(flow);
            view = solver.view();
            settings = solver.settings().getNodeSettings("model");
            flow.save();
        }

        try (Flow flow = Flow.load(workflow)) {
            FlowNode solver = flow.only("Alternating Method");

            assertThat(results(flow)).isEqualTo(results);
            assertThat(solver.view()).isEqualTo(view);
            assertThat(solver.settings().getNodeSettings("model").isIdentical(settings))
                    .isTrue();
        }
    }

    private static List<List<String>> results(Flow flow) {
        List<List<String>> tables = new ArrayList<>();
        for (String name : NODES) {
            FlowNode node = flow.only(name);
            for (int port = 0; port < node.outputs(); port++) {
                tables.add(List.of(node.spec(port).getColumnNames()));
                tables.add(node.rows(port).stream()
                        .map(row -> row.replace(ADVICE, ""))
                        .toList());
            }
        }
        return tables;
    }
}
