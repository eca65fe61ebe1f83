package org.maxplus.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeModel;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;

/** Keeps what KNIME may change without notice in one package. The running KNIME says which packages are internal. */
class InternalApiTest {
    private static final Path SOURCES = Flow.ROOT.resolve("plugin/src/main/java");
    private static final Path ONE_PLACE = SOURCES.resolve("org/maxplus/knime/webui");

    /** A package's name, or the words that get a deprecated member past the compiler. */
    private static final Pattern USE =
            Pattern.compile("org\\.knime(\\.[a-z]\\w*)+(?=\\.[A-Z@])|\"(removal|deprecation)\"|\\.cursor\\(");

    @Test
    void theRestOfTheExtensionUsesOnlyPublicApi() throws IOException {
        Set<String> risky = risky();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            assertThat(files.filter(Files::isRegularFile).filter(file -> !file.startsWith(ONE_PLACE)))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(uses(file)).doesNotContainAnyElementsOf(risky));
        }
    }

    @Test
    void theOnePlaceUsesNoMoreThanThis() throws IOException {
        Set<String> used = new HashSet<>();
        try (Stream<Path> files = Files.list(ONE_PLACE)) {
            for (Path file : files.toList()) {
                used.addAll(uses(file));
            }
        }
        used.retainAll(risky());

        assertThat(used)
                .containsExactlyInAnyOrder(
                        "org.knime.core.webui.data",
                        "org.knime.core.webui.node.dialog",
                        "org.knime.core.webui.node.dialog.defaultdialog",
                        "org.knime.core.webui.node.view",
                        "org.knime.core.webui.page",
                        "\"removal\"",
                        "\"deprecation\"");
    }

    private static Set<String> uses(Path file) throws IOException {
        return USE.matcher(Files.readString(file))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static Set<String> risky() {
        // Only Javadoc says that the row cursors are not for clients.
        Set<String> risky =
                new HashSet<>(Set.of("org.knime.core.data.v2", ".cursor(", "\"removal\"", "\"deprecation\""));
        Arrays.stream(FrameworkUtil.getBundle(NodeModel.class)
                        .getBundleContext()
                        .getBundles())
                .map(bundle -> bundle.adapt(BundleRevision.class))
                .flatMap(revision -> revision.getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream())
                .filter(export -> "true".equals(export.getDirectives().get("x-internal"))
                        || export.getDirectives().containsKey("x-friends"))
                .forEach(export -> risky.add((String) export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE)));
        return risky;
    }
}
