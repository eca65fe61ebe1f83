package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.workflow.NativeNodeContainer;

/** What users have saved must open whole. A fixture is never saved again: a new format gets a fixture of its own. */
class SavedWorkflowTest {
    private static final Path FIXTURE = Flow.ROOT.resolve("test-fragment/fixtures/saved-by-1.0.0.knwf");
    private static final Path ELEVEN_NODES = FIXTURE.resolveSibling("eleven-nodes.knwf");

    /** A message may gain words, and this is no part of a result. */
    private static final String ADVICE =
            " For the start times with the shortest waits, use plan (in KNIME, Synchronised Plan).";

    @TempDir
    Path folder;

    static List<Path> fixtures() {
        return List.of(FIXTURE, ELEVEN_NODES);
    }

    @Test
    void theFirstFixtureOpensWithItsSettingsResultsAndViews() throws Exception {
        try (Flow flow = Flow.importInto(folder, FIXTURE)) {
            FlowNode solver = flow.only("Alternating Method");
            NodeSettings settings = solver.settings().getNodeSettings("model");

            assertThat(ours(flow)).hasSize(6).allMatch(FlowNode::isExecuted);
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
    void theSecondFixtureOpensWithEveryNodeAndItsViews() throws Exception {
        try (Flow flow = Flow.importInto(folder, ELEVEN_NODES)) {
            assertThat(ours(flow)).hasSize(11).allMatch(FlowNode::isExecuted);
            assertThat(flow.only("Synchronised Plan").variable("maxplus_status"))
                    .isEqualTo("planned");
            assertThat(flow.only("Synchronised Plan").view()).contains("<svg", "Stool");
            assertThat(flow.only("Cycle Time").variable("maxplus_cycle_time_exact"))
                    .isEqualTo("7/2");
            assertThat(flow.only("Cycle Time").view()).contains("<svg", "Drill");
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void everyStoredSettingKeepsItsValue(Path fixture) throws Exception {
        try (Flow flow = Flow.importInto(folder, fixture)) {
            for (FlowNode node : ours(flow)) {
                Path file = node.container()
                        .getNodeContainerDirectory()
                        .getFile()
                        .toPath()
                        .resolve("settings.xml");
                NodeSettingsRO stored = NodeSettings.loadFromXML(Files.newInputStream(file));

                assertThat(values(node.settings().getNodeSettings("model")))
                        .as(node.container().getName())
                        .containsAll(values((NodeSettings) stored.getNodeSettings("model")));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aFixtureGivesItsSavedResultsAgain(Path fixture) throws Exception {
        try (Flow flow = Flow.importInto(folder, fixture)) {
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

    private static List<FlowNode> ours(Flow flow) {
        return flow.manager().getNodeContainers().stream()
                .filter(node -> !node.getName().equals("CSV Reader"))
                .map(node -> new FlowNode((NativeNodeContainer) node))
                .toList();
    }

    /** Each setting as its path and its value. */
    private static List<String> values(NodeSettings group) {
        List<String> values = new ArrayList<>();
        for (String key : group.keySet()) {
            if (group.getEntry(key) instanceof NodeSettings inner) {
                values(inner).forEach(value -> values.add(key + "/" + value));
            } else {
                values.add(key + "=" + group.getEntry(key).toStringValue());
            }
        }
        return values;
    }

    private static List<List<String>> results(Flow flow) {
        List<List<String>> tables = new ArrayList<>();
        for (FlowNode node : ours(flow)) {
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
