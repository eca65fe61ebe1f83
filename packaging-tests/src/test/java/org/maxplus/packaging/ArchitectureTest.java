package org.maxplus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layout that docs/development.md describes. */
class ArchitectureTest {
    @TempDir
    Path sample;

    @Test
    void theProjectKeepsItsLayout() throws IOException {
        SourceTree project = new SourceTree(Path.of(".."));

        assertThat(project.packages()).contains("org.maxplus.core", "org.maxplus.cli", "org.maxplus.knime.node");
        assertThat(project.forbiddenUses())
                .as("uses against the direction of the imports")
                .isEmpty();
        assertThat(project.repeatedClassNames()).as("class names used twice").isEmpty();
        assertThat(project.crowdedPackages())
                .as("packages with too many classes")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "core, import org.maxplus.tables.input.Table;, 1",
        "tables, import static org.maxplus.cli.Main.main;, 1",
        "knime, import org.maxplus.cli.Main;, 1",
        "knime, import org.maxplus.tables.internal.task.Words;, 1",
        "cli, class Sample { org.maxplus.core.internal.Grid grid; }, 1",
        "cli, import org.maxplus.tables.input.Table;, 0",
        "tables, import org.maxplus.tables.internal.task.Words;, 0",
        "core, // org.maxplus.cli.Main, 0"
    })
    void aUseIsJudgedByItsDirection(String module, String code, int faults) throws IOException {
        write(module, "Sample", code);
        assertThat(new SourceTree(sample).forbiddenUses()).hasSize(faults);
    }

    @Test
    void aRepeatedNameAndASixteenthClassAreFound() throws IOException {
        for (int i = 1; i <= 15; i++) {
            write("cli", "Class" + i, "");
        }
        write("knime", "Class7", "");
        assertThat(new SourceTree(sample).repeatedClassNames()).containsExactly("Class7");
        assertThat(new SourceTree(sample).crowdedPackages()).isEmpty();

        write("cli", "Class16", "");
        assertThat(new SourceTree(sample).crowdedPackages()).containsExactly("org.maxplus.cli");
    }

    private void write(String module, String name, String code) throws IOException {
        Path folder = Files.createDirectories(sample.resolve(module + "/src/main/java/org/maxplus/" + module));
        Files.writeString(folder.resolve(name + ".java"), code);
    }
}
