package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxplus.cli.Main;

/** What only a process of its own shows: redirections, pipes and a small heap. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
    private static final String TRACE = """
            Iteration,Line,Machine,Start time,State,Gap
            0,A,1,0,scheduled,
            1,A,1,0,scheduled,0
            1,B,1,-2,scheduled,0
            """;

    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        String row = IntStream.range(0, 6000).mapToObj(j -> "" + j % 7).collect(Collectors.joining(",", "", "\n"));
        shell = new Shell(folder).with("a", "1\n").with("b", "3\n").with("wide", row + row);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout >> log", "log >> log", "/dev/fd/3 3>> log | cat > answer; cat answer >> log"})
    void aTraceIsAddedToTheFileThatTheShellOpened(String redirection) throws Exception {
        bash("echo before > log; maxplus solve a b --start zero --json --trace " + redirection);

        assertThat(shell.read("log")).startsWith("before\n" + TRACE + "{\"status\":\"solved\"");
    }

    @Test
    void theAnswerFollowsATraceOnStandardOutput() throws Exception {
        bash("maxplus solve a b --start zero --json --trace /dev/stdout > log");

        assertThat(shell.read("log")).startsWith(TRACE + "{\"status\":\"solved\"");
    }

    @Test
    void aNamedPipeIsWrittenThroughAndItsReaderMayLeaveEarly() throws Exception {
        Shell.Result result =
                bash("mkfifo pipe; head -1 pipe > log & maxplus solve wide wide --json --trace pipe; test -p pipe");

        assertThat(result.status()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).startsWith("{\"status\":\"solved\"");
        assertThat(shell.read("log")).isEqualTo("Iteration,Line,Machine,Start time,State,Gap\n");
    }

    @Test
    void headEndsAnAnswerQuietly() throws Exception {
        Shell.Result result = bash("maxplus solve wide wide --out tables | head -1");

        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        assertThat(shell.read("tables/solution.csv")).hasLineCount(12_001);
    }

    @Test
    void headEndsATraceQuietlyAndLeavesNoFiles() throws Exception {
        Shell.Result result = bash("maxplus solve wide wide --trace /dev/stdout --out tables | head -1");

        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isEqualTo(141);
        assertThat(shell.files()).noneMatch(file -> file.startsWith("tables"));
    }

    @Test
    void aFullDeviceIsNotTakenForAClosedPipe() throws Exception {
        Shell.Result result = bash("maxplus solve a b > /dev/full");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("could not be written to standard output");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve wide wide --start optimal", "experiment --size 1900 --matrices 1"})
    void memoryThatRunsOutGetsOneMessage(String command) throws Exception {
        Shell.Result result = bash("maxplus " + command + " --out tables");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("MB of memory", "-Xmx");
        assertThat(shell.files()).noneMatch(file -> file.startsWith("tables"));
    }

    private Shell.Result bash(String script) throws IOException, InterruptedException {
        String function =
                "maxplus() { \"$JAVA\" -Xmx32m -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"; }";
        ProcessBuilder bash = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", function + "; " + script)
                .directory(shell.folder().toFile())
                .redirectOutput(shell.folder().resolve("stdout").toFile())
                .redirectError(shell.folder().resolve("stderr").toFile());
        bash.environment().remove("JAVA_TOOL_OPTIONS");
        bash.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        bash.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        int status = bash.start().waitFor();
        return new Shell.Result(status, shell.read("stdout"), shell.read("stderr"));
    }
}
