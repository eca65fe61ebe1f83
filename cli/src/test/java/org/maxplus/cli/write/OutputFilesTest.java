package org.maxplus.cli.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxplus.tables.input.InputException;

class OutputFilesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void whicheverFileCannotBeMovedIntoPlaceTheOldOnesStayAndNoNewOneAppears(int position) throws IOException {
        Files.writeString(folder.resolve("a"), "old a");
        Files.writeString(folder.resolve("c"), "old c");
        List<String> names = new ArrayList<>(List.of("a", "new/b", "c"));
        names.add(position, "blocked");

        try (OutputFiles files = new OutputFiles(List.of())) {
            names.forEach(name -> files.open(folder.resolve(name)).write("new"));
            Files.createDirectory(folder.resolve("blocked"));
            assertThatThrownBy(files::commit)
                    .isInstanceOf(InputException.class)
                    .hasMessageEndingWith("blocked cannot be written: it is a folder.");
        }

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "c", "blocked");
        assertThat(folder.resolve("a")).hasContent("old a");
        assertThat(folder.resolve("c")).hasContent("old c");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreKeptAndNoTemporaryFileIs() throws IOException {
        Files.writeString(folder.resolve("old"), "old");
        Files.createSymbolicLink(folder.resolve("to old"), Path.of("old"));
        Files.createSymbolicLink(folder.resolve("to none"), Path.of("none"));

        try (OutputFiles files = new OutputFiles(List.of())) {
            files.open(folder.resolve("to old")).write("1");
            files.open(folder.resolve("to none")).write("2");
            files.commit();
        }

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "none", "to old", "to none");
        assertThat(folder.resolve("old")).hasContent("1");
        assertThat(folder.resolve("none")).hasContent("2");
    }

    @Test
    void theWorkbookOfAnInputSheetIsNotOverwritten() throws IOException {
        Path book = Files.writeString(folder.resolve("week #3.xlsx"), "");

        try (OutputFiles files = new OutputFiles(List.of(folder.resolve("week #3.xlsx#Line #1")))) {
            assertThatThrownBy(() -> files.open(book)).hasMessageContaining("is one of the inputs");
        }
    }
}
