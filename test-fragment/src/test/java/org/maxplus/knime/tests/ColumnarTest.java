package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.TableBackendRegistry;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.Node;

/** The nodes in workflows that keep their tables in the columnar backend. */
@EnabledIf(value = "isInstalled", disabledReason = "This KNIME lacks the extension KNIME Columnar Table Backend.")
class ColumnarTest {
    private static final String BUNDLE = "org.knime.core.data.columnar";

    static boolean isInstalled() {
        return Platform.getBundle(BUNDLE) != null;
    }

    @BeforeEach
    void useColumns() {
        InstanceScope.INSTANCE
                .getNode("org.knime.core")
                .put(TableBackendRegistry.PREF_KEY_TABLE_BACKEND, BUNDLE + ".ColumnarTableBackend");
    }

    @AfterEach
    void useRows() {
        InstanceScope.INSTANCE.getNode("org.knime.core").remove(TableBackendRegistry.PREF_KEY_TABLE_BACKEND);
    }

    @Nested
    class Inputs extends InputTest {}

    @Nested
    class UntidyInputs extends UntidyInputTest {}

    @Nested
    class Durations extends DurationTest {}

    @Nested
    class MixedColumns extends MixedColumnTest {}

    @Nested
    class EveryNode extends InFlow {
        @ParameterizedTest
        @MethodSource("factories")
        void givesWhatItGivesOnRows(String factory, @TempDir Path folder) throws Exception {
            FlowNode onColumns = run(factory);
            assertThat(storage(onColumns)).startsWith(BUNDLE);
            List<List<String>> outputs = outputs(onColumns);
            String message = onColumns.message();

            closeFlow();
            useRows();
            createFlow(folder);
            FlowNode onRows = run(factory);

            assertThat(storage(onRows)).doesNotStartWith(BUNDLE);
            assertThat(outputs.get(0)).isNotEmpty();
            assertThat(outputs).isEqualTo(outputs(onRows));
            assertThat(message).isEqualTo(onRows.message());
        }

        private FlowNode run(String factory) throws Exception {
            FlowNode square = flow.table("id,Saw:i,Drill:d", "Saw,-3,-0.5", "Drill,-6,-2");
            return withRequiredInputs(factory, square, 0).run();
        }

        private static String storage(FlowNode node) {
            BufferedDataTable table =
                    (BufferedDataTable) node.container().getOutPort(1).getPortObject();
            return Node.invokeGetDelegate(table).getClass().getName();
        }

        private static List<List<String>> outputs(FlowNode node) {
            return IntStream.range(0, node.outputs()).mapToObj(node::rows).toList();
        }
    }
}
