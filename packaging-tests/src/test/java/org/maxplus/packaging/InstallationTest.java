package org.maxplus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Installs the update site into a copy of KNIME, as a user would, and runs workflows with every node there. */
@EnabledIfSystemProperty(named = "knime.home", matches = ".+")
class InstallationTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    @TempDir
    Path folder;

    private record Outcome(int status, String output) {}

    @Test
    void theInstalledNodesRunWorkflows() throws Exception {
        copy(Path.of(System.getProperty("knime.home")).toRealPath(), knime());
        copy(
                ROOT.resolve("test-fragment/preferences"),
                folder.resolve("workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings"));
        unpack("workflows/two-production-lines.knwf", "/Two Production Lines", workflow());
        unpack("test-fragment/fixtures/eleven-nodes.knwf", "/Eleven nodes", everyNode());
        Path schedule = workflow().resolve("data/schedule.csv");
        assertThat(runWorkflows().output()).as("before the installation").contains("does not open whole");
        assertThat(schedule).doesNotExist();

        Outcome installation = install();
        assertThat(installation.status()).as(installation.output()).isZero();
        Outcome run = runWorkflows();

        assertThat(run.status()).as(run.output()).isZero();
        assertThat(Files.readAllLines(schedule)).hasSize(7).contains("\"A\",\"Painting\",20,\"scheduled\"");
    }

    private Outcome install() throws Exception {
        Path site = ROOT.resolve(
                "update-site/target/maxplus-update-site-" + System.getProperty("maxplus.version") + ".zip");
        return java(
                "-jar",
                bundle("org.eclipse.equinox.launcher"),
                "-nosplash",
                "-application",
                "org.eclipse.equinox.p2.director",
                "-repository",
                "jar:" + site.toUri() + "!/",
                "-installIU",
                "org.maxplus.knime.feature.feature.group");
    }

    private Outcome runWorkflows() throws Exception {
        return java(
                "-Dosgi.install.area=" + knime().toUri(),
                "-Dosgi.configuration.area=" + knime().resolve("configuration").toUri(),
                "-Dorg.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/bundles.info",
                "-Dosgi.bundles=reference:file:" + bundle("org.eclipse.equinox.simpleconfigurator") + "@1:start",
                "-cp",
                bundle("org.eclipse.osgi")
                        + File.pathSeparator
                        + Path.of("target/test-classes").toAbsolutePath(),
                BatchRun.class.getName(),
                workflow().toString(),
                everyNode().toString());
    }

    private Outcome java(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Dknime.globaltimer.disable=true",
                "-Dosgi.instance.area=" + folder.resolve("workspace").toUri()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
            return new Outcome(process.exitValue(), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
    }

    private String bundle(String name) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(knime().resolve("plugins"), name + "_*.jar")) {
            return jars.iterator().next().toString();
        }
    }

    private Path knime() {
        return folder.resolve("knime");
    }

    private Path workflow() {
        return folder.resolve("workspace/Lines");
    }

    private Path everyNode() {
        return folder.resolve("workspace/Nodes");
    }

    private static void unpack(String archive, String workflow, Path to) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(ROOT.resolve(archive))) {
            copy(files.getPath(workflow), to);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
    }
}
