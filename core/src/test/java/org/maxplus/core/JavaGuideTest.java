package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps docs/java.md true. */
class JavaGuideTest {
    private static final Path GUIDE = Path.of("..", "docs", "java.md");

    @Test
    void theExamplePrintsWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("Example.java"), block("java"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path errors = folder.resolve("errors.txt");
        Process run = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
                .redirectError(errors.toFile())
                .start();
        String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(run.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(output).isEqualToNormalizingNewlines(block("text"));
    }

    @Test
    void theCoordinatesAreThoseOfTheBuild() throws IOException {
        List<String> coordinates = block("xml")
                .lines()
                .map(String::strip)
                .filter(line -> !line.contains("dependency>"))
                .toList();

        assertThat(coordinates).hasSize(3);
        assertThat(Files.readString(Path.of("pom.xml"))).contains(coordinates);
    }

    @Test
    void thePageNamesEveryPublicClass() throws IOException {
        String guide = Files.readString(GUIDE);
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/maxplus/core"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).contains("\npublic ")) {
                    assertThat(guide)
                            .contains("`" + file.getFileName().toString().replace(".java", "`"));
                }
            }
        }
    }

    private static String block(String language) throws IOException {
        Matcher fenced = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(GUIDE));
        assertThat(fenced.find()).as("a %s block", language).isTrue();
        return fenced.group(1);
    }
}
