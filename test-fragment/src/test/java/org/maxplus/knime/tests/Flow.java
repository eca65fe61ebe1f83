package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** A workflow in the running KNIME. */
record Flow(WorkflowManager manager, Path folder) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("maxplus.root"));

    static Flow create(Path folder) throws IOException {
        WorkflowCreationHelper helper = new WorkflowCreationHelper(context(Files.createDirectories(folder)));
        return new Flow(
                WorkflowManager.ROOT.createAndAddProject(folder.getFileName().toString(), helper), folder);
    }

    /** Opens a workflow, which must load without a warning. */
    static Flow load(Path folder) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(
                folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
        assertThat(result.getType())
                .as(result.getFilteredError("", LoadResultEntryType.Ok))
                .isEqualTo(LoadResultEntryType.Ok);
        return new Flow(result.getWorkflowManager(), folder);
    }

    static Flow importInto(Path emptyFolder, Path archive) throws Exception {
        FileUtil.unzip(archive.toFile(), emptyFolder.toFile());
        try (Stream<Path> unpacked = Files.list(emptyFolder)) {
            List<Path> folders = unpacked.toList();
            assertThat(folders).hasSize(1);
            return load(folders.get(0));
        }
    }

    /** A factory from KNIME's extension registry. */
    static NodeFactory<NodeModel> factory(String className) throws Exception {
        return NodeFactoryProvider.getInstance().getNodeFactory(className).orElseThrow();
    }

    /** Adds a node, with the first outputs of other nodes at its inputs; null leaves an input open. */
    FlowNode add(String factoryClass, FlowNode... inputs) throws Exception {
        FlowNode node = add(factory(factoryClass));
        for (int port = 0; port < inputs.length; port++) {
            if (inputs[port] != null) {
                node.connect(port, inputs[port], 0);
            }
        }
        return node;
    }

    FlowNode add(NodeFactory<?> factory) {
        return new FlowNode((NativeNodeContainer) manager.getNodeContainer(manager.createAndAddNode(factory)));
    }

    FlowNode table(String header, String... lines) {
        return add(TableSource.of(header, lines));
    }

    /** The nodes of this name, in the order that they were added. */
    List<FlowNode> all(String name) {
        return manager.getNodeContainers().stream()
                .filter(node -> node.getName().equals(name))
                .map(node -> new FlowNode((NativeNodeContainer) node))
                .toList();
    }

    FlowNode only(String name) {
        assertThat(all(name)).hasSize(1);
        return all(name).get(0);
    }

    void resetAndExecute() {
        manager.resetAndConfigureAll();
        assertThat(manager.getNodeContainers())
                .noneMatch(node -> node.getNodeContainerState().isExecuted());
        assertThat(manager.executeAllAndWaitUntilDone())
                .as(() -> manager.printNodeSummary(manager.getID(), 0)
                        + manager.getNodeContainers().stream()
                                .map(NodeContainer::getNodeMessage)
                                .toList())
                .isTrue();
    }

    void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }

    private static WorkflowContextV2 context(Path folder) {
        return WorkflowContextV2.forTemporaryWorkflow(folder, null);
    }
}
