package org.maxplus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Catches a renamed node factory on a machine that has no KNIME. */
class FactoryNamesTest {
    private static final Path ROOT = Path.of("..");
    private static final Path SOURCES = ROOT.resolve("plugin/src/main/java");

    @Test
    void pluginXmlRegistersExactlyTheFactoriesThatExist() throws IOException {
        List<String> existing = new ArrayList<>();
        for (Path source : filesEndingIn(SOURCES, "NodeFactory.java")) {
            String text = Files.readString(source);
            for (String name : matches("public final class (\\w+)", text)) {
                existing.add(matches("package ([\\w.]+);", text).get(0) + "." + name);
            }
        }

        assertThat(registered()).isNotEmpty().containsExactlyInAnyOrderElementsOf(existing);
    }

    static List<Path> workflows() throws IOException {
        List<Path> archives = new ArrayList<>(filesEndingIn(ROOT.resolve("workflows"), ".knwf"));
        archives.addAll(filesEndingIn(ROOT.resolve("test-fragment/fixtures"), ".knwf"));
        return archives;
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void aWorkflowNamesOnlyRegisteredFactories(Path archive) throws IOException {
        List<String> named = new ArrayList<>();
        try (FileSystem workflow = FileSystems.newFileSystem(archive)) {
            for (Path settings : filesEndingIn(workflow.getPath("/"), "settings.xml")) {
                named.addAll(matches("key=\"factory\".*value=\"(org\\.maxplus[^\"]+)", Files.readString(settings)));
            }
        }

        assertThat(named).isNotEmpty().isSubsetOf(registered());
    }

    private static List<String> registered() throws IOException {
        return matches("factory-class=\"([^\"]+)", Files.readString(ROOT.resolve("plugin/plugin.xml")));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> filesEndingIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
