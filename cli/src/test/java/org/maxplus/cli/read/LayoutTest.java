package org.maxplus.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.cli.read.SampleFiles.file;
import static org.maxplus.cli.read.SampleFiles.read;
import static org.maxplus.cli.read.SampleFiles.show;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;

/** Small files with the table or the refusal that each must give, in the notation of {@link SampleFiles}. */
class LayoutTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(
            resources = {"/read/tables.txt", "/read/forms.txt"},
            delimiter = '|',
            quoteCharacter = '~')
    void reads(String name, String text, String flags, String expected, String warning) throws IOException {
        RawTable table = read(file(folder, text), flags);
        assertThat(show(table)).as(name).isEqualTo(expected);
        if (warning == null) {
            assertThat(table.warnings()).as(name).isEmpty();
        } else {
            assertThat(table.warnings()).as(name).singleElement().asString().contains(warning);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/read/refusals.txt", delimiter = '|', quoteCharacter = '~')
    void refuses(String name, String text, String flags, String phrases) throws IOException {
        Path path = file(folder, text);
        assertThatThrownBy(() -> read(path, flags), name)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(path.toString())
                .hasMessageContainingAll(phrases.split(" & "));
    }
}
