package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual shows what the commands really print. */
class DocumentedOutputTest {
    private static final Pattern SAMPLE =
            Pattern.compile("```console\n\\$ \\./maxplus (.*?)\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/command-line.md", "docs/toolbox.md", "docs/planning.md"})
    void everySampleIsCurrent(String page) throws IOException {
        Path root = Path.of("").toAbsolutePath().getParent();
        List<MatchResult> samples =
                SAMPLE.matcher(Files.readString(root.resolve(page))).results().toList();

        assertThat(samples).isNotEmpty();
        for (MatchResult sample : samples) {
            String command = sample.group(1).replace("examples/", "./examples/");
            assertThat(new Shell(root).run(command).out().replace('\\', '/')).matches(withGaps(sample.group(2)));
        }
    }

    /** A line that is only "…" stands for lines that the sample leaves out. */
    private static String withGaps(String sample) {
        return sample.lines()
                .map(line -> line.equals("…") ? "(?:.*\n)+" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
    }
}
