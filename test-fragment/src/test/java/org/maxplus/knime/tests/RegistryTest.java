package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeTimer;
import org.knime.workbench.repository.RepositoryManager;
import org.knime.workbench.repository.model.Category;
import org.knime.workbench.repository.model.IRepositoryObject;
import org.maxplus.knime.node.TaskNodeModel;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** The extension as KNIME sees it. */
class RegistryTest extends InFlow {
    @Test
    void theCategoryListsTheNodesInOrder() {
        Category category = (Category) RepositoryManager.INSTANCE.getRoot().getChildByID("maxplus", true);
        assertThat(category.getName()).isEqualTo("Max-Plus Algebra");
        assertThat(category.getChildren())
                .extracting(IRepositoryObject::getName)
                .containsExactly(
                        "Synchronised Plan",
                        "Initial Vector (Thm 4.1)",
                        "Iteration Bound",
                        "Alternating Method",
                        "One-Sided System",
                        "Two-Sided System",
                        "All Solutions",
                        "Cycle Time",
                        "Max-Plus Product",
                        "Kleene Star",
                        "Start Vector Experiment");
    }

    @ParameterizedTest
    @MethodSource("factories")
    void theModernRepositoryHasTheNodeWithItsOwnIcon(String factory) {
        NodeSpec node =
                NodeSpecCollectionProvider.getInstance().getActiveNodes().get(factory);
        assertThat(node.metadata().categoryPath()).isEqualTo("/community/maxplus");
        assertThat(node.icon().getPath()).contains("org/maxplus/knime").endsWith("icon.png");
    }

    @ParameterizedTest
    @MethodSource("factories")
    void theDescriptionHasAnExampleAndDescribesEveryPortAndOption(String name) throws Exception {
        NodeFactory<NodeModel> factory = Flow.factory(name);
        NativeNodeContainer node = flow.add(factory).container();
        NodeDescription description = node.getNode().invokeGetNodeDescription();
        assertThat(description.getIntro().orElseThrow()).contains("Example.");
        for (int port = 0; port < node.getNrInPorts() - 1; port++) {
            assertThat(description.getInportDescription(port)).isNotBlank();
        }
        for (int port = 0; port < node.getNrOutPorts() - 1; port++) {
            assertThat(description.getOutportDescription(port)).isNotBlank();
        }
        assertThat(description.getDialogOptionGroups().stream().flatMap(group -> group.getOptions().stream()))
                .hasSizeGreaterThanOrEqualTo(5)
                .allSatisfy(option -> assertThat(option.getDescription()).isNotBlank());
    }

    @Test
    void hipparchusIsPrivateToTheBundle() throws Exception {
        BundleWiring wiring = FrameworkUtil.getBundle(TaskNodeModel.class).adapt(BundleWiring.class);
        assertThat(wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)).isEmpty();
        assertThat(wiring.getBundle().loadClass("org.hipparchus.Field").getClassLoader())
                .isSameAs(wiring.getClassLoader());
    }

    @Test
    void theTestsSendNoStatistics() {
        assertThat(Boolean.getBoolean("knime.globaltimer.disable")).isTrue();
        assertThat(InstanceScope.INSTANCE
                        .getNode("org.knime.workbench.core")
                        .get(NodeTimer.PREF_KEY_SEND_ANONYMOUS_STATISTICS, "unset"))
                .isEqualTo("false");
    }
}
