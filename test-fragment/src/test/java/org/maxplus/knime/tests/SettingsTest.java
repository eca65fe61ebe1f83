package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;
import org.maxplus.tables.input.Advice;

/** Dialogs, flow variables and stored settings. */
class SettingsTest extends InFlow {
    @ParameterizedTest
    @MethodSource("factories")
    void everyControlInTheDialogHasATitleAndAStoredSetting(String factory) throws Exception {
        FlowNode node = withRequiredInputs(factory, lineA(), 0);
        JsonNode dialog = node.dialog();

        List<JsonNode> controls = dialog.get("ui_schema").findParents("scope");

        assertThat(controls).hasSizeGreaterThanOrEqualTo(5).allSatisfy(control -> {
            String pointer = control.get("scope").asText().substring(1);
            assertThat(dialog.get("schema").at(pointer).path("title").asText()).isNotBlank();
            // A dialog offers a flow variable for each setting that is stored under the control's own path.
            List<String> keys =
                    List.of(pointer.replace("/properties/", "/").substring(1).split("/"));
            assertThat(FlowNode.groupOf(node.settings(), keys).keySet()).contains(keys.get(keys.size() - 1));
        });
    }

    @Test
    void messagesNameSettingsAsTheDialogsDoAndSayWhichAreHidden() throws Exception {
        Map<String, Boolean> advanced = new HashMap<>();
        for (String factory : factories()) {
            JsonNode dialog = flow.add(factory).dialog();
            for (JsonNode section : dialog.at("/ui_schema/elements")) {
                for (JsonNode control : section.findParents("scope")) {
                    JsonNode setting = dialog.get("schema")
                            .at(control.get("scope").asText().substring(1));
                    advanced.merge(
                            setting.path("title").asText().split(":")[0],
                            section.at("/options/isAdvanced").asBoolean()
                                    || control.at("/options/isAdvanced").asBoolean(),
                            Boolean::logicalOr);
                }
            }
        }

        assertThat(Arrays.stream(Advice.values()).map(advice -> advice.words(true)))
                .filteredOn(words -> words.contains("\""))
                .isNotEmpty()
                .allSatisfy(words ->
                        assertThat(advanced).containsEntry(words.split("\"")[1], words.contains("(advanced)")));
    }

    @Test
    void theDialogOffersEachPortsOwnColumns() throws Exception {
        JsonNode updates = flow.add(ALTERNATING, lineA(), lineB()).dialog().get("initialUpdates");

        assertThat(choices(updates, "a", "columns")).containsExactly("Product", "Saw", "Drill");
        assertThat(choices(updates, "b", "columns")).containsExactly("Product", "Sew", "Stuff");
        assertThat(choices(updates, "b", "labels"))
                .containsExactly("<automatic>", "<RowID>", "Product", "Sew", "Stuff");
    }

    @ParameterizedTest
    @MethodSource("factories")
    void theDialogOpensWithoutInputs(String factory) throws Exception {
        assertThat(flow.add(factory).dialog().at("/data/model")).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("factories")
    void whatIsAppliedInTheDialogIsThereWhenItOpensAgain(String factory) throws Exception {
        FlowNode node = withRequiredInputs(factory, lineA(), 0);
        JsonNode data = node.dialog().get("data");
        if (data.at("/model/numbers") instanceof ObjectNode numbers) {
            numbers.put("unit", "HOURS").put("decimalPlaces", 3).put("absent", "x");
        } else {
            ((ObjectNode) data.get("model")).put("size", 4);
        }

        assertThat(node.apply(data).dialog().get("data").toString()).isEqualTo(data.toString());
    }

    @Test
    void flowVariablesDriveSettingsOfEveryKind() throws Exception {
        flow.manager()
                .addWorkflowVariables(
                        true,
                        new FlowVariable("start", "ZERO"),
                        new FlowVariable("places", 0),
                        new FlowVariable("on", VariableType.BooleanType.INSTANCE, true),
                        new FlowVariable("out", VariableType.StringArrayType.INSTANCE, new String[] {"Cost"}));
        FlowNode a = flow.table("Product:s,Saw:d,Drill:d,Cost:i", "Chair,3.1,4.9,70", "Table,6.2,2,90");

        FlowNode node = flow.add(ALTERNATING, a, lineB())
                .drive("start/kind", "start")
                .drive("numbers/decimalPlaces", "places")
                .drive("numbers/decimalPlaces_is_present", "on")
                .drive("solver/trace", "on")
                .drive("a/columns/manualFilter/manuallyDeselected", "out")
                .run();

        assertThat(node.rows(1, "Completion")).containsExactly("5", "6");
        assertThat(node.rows(3)).isNotEmpty();
    }

    @Test
    void aFlowVariableWithNoMeaningStopsTheNode() throws Exception {
        flow.manager().addWorkflowVariables(true, new FlowVariable("start", "best"));

        assertThat(flow.add(INITIAL_VECTOR, lineA())
                        .drive("start/kind", "start")
                        .failure())
                .contains("best");
    }

    @Test
    void settingsOutOfRangeAreRefused() throws Exception {
        FlowNode solver = flow.add(ALTERNATING);
        FlowNode experiment = flow.add(EXPERIMENT);

        assertThatThrownBy(() -> solver.enable("numbers/decimalPlaces", 16))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContaining("from 0 to 15");
        assertThatThrownBy(() -> solver.enable("solver/maxIterations", 0L))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContaining("at least 1");
        assertThatThrownBy(() -> experiment.set("size", 0)).isInstanceOf(InvalidSettingsException.class);
    }

    /** So a later version can add a setting without breaking saved workflows. */
    @ParameterizedTest
    @MethodSource("factories")
    void absentSettingsTakeTheirDefaults(String factory) throws Exception {
        FlowNode node = flow.add(factory);
        NodeSettings defaults = node.settings().getNodeSettings("model");
        NodeSettings bare = node.settings();
        bare.addNodeSettings("model");

        assertThat(node.load(bare).settings().getNodeSettings("model").isIdentical(defaults))
                .isTrue();
    }

    private static List<String> choices(JsonNode updates, String input, String setting) {
        return updates.findParents("scope").stream()
                .filter(update -> update.get("scope").asText().endsWith("/" + input + "/properties/" + setting))
                .flatMap(update ->
                        StreamSupport.stream(update.at("/values/0/value").spliterator(), false))
                .map(choice -> choice.get("id").asText())
                .toList();
    }
}
