package org.maxplus.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.cli.read.ReadOptions.DETECT;
import static org.maxplus.cli.read.SampleFiles.file;
import static org.maxplus.cli.read.SampleFiles.show;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.RawTable;

class TableFileTest {
    /** More rows than the first survey of a file takes in. */
    private static final int MANY = 12_000;

    @TempDir
    Path folder;

    private Path bytes(byte[] content) throws IOException {
        return Files.write(folder.resolve("a.csv"), content);
    }

    private static ReadOptions encoded(String charset) {
        return new ReadOptions(null, null, MissingCells.EPSILON, null, null, Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void detectsTheEncoding(String charset, boolean mark) throws IOException {
        String text = (mark ? "\ufeff" : "") + "Zeiten\r\n\r\nTeil;Fräse;Öfen\r\nP1;1,5;3\r\nP2;2;-1\r\n;;\r\n";
        RawTable table = TableFile.read(bytes(text.getBytes(charset)), DETECT);
        assertThat(show(table)).isEqualTo("[Fräse,Öfen] (P1,P2) 1.5 3 / 2 -1");
        assertThat(table.reading())
                .isEqualTo("separated by semicolons, decimal comma, header, row labels, 1 title line skipped,"
                        + " empty rows skipped, " + charset);
        assertThat(table.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void aChosenEncodingIsUsedAndChecked() throws IOException {
        Path path = bytes("Пила,Пресс\r1,2\r".getBytes("windows-1251"));
        assertThat(show(TableFile.read(path, encoded("windows-1251")))).isEqualTo("[Пила,Пресс] 1 2");
        assertThatThrownBy(() -> TableFile.read(path, encoded("UTF-8"))).hasMessageContaining("not valid UTF-8");
    }

    @Test
    void labelsAreNormalisedSoThatFilesMatch() throws IOException {
        Path path = file(folder, "Fra\u0308se,Big\u00a0saw,\"two¶lines\"¶1,2,3");
        assertThat(show(TableFile.read(path, DETECT))).isEqualTo("[Fräse,Big saw,two\nlines] 1 2 3");
    }

    @ParameterizedTest
    @CsvSource({
        "504b03041400,Save the sheet as CSV",
        "d0cf11e0a1b1,workbook",
        "1f8b0800,gzip",
        "934e554d505901000000,binary"
    })
    void binaryFilesAreNamedForWhatTheyAre(String hex, String phrase) throws IOException {
        Path path = bytes(HexFormat.of().parseHex(hex));
        assertThatThrownBy(() -> TableFile.read(path, DETECT)).hasMessageContainingAll("a.csv", phrase);
    }

    @Test
    void missingFilesAndFoldersAreRefused() {
        assertThatThrownBy(() -> TableFile.read(Path.of("absent.csv"), DETECT)).hasMessage("absent.csv: no such file.");
        assertThatThrownBy(() -> TableFile.read(folder, DETECT)).hasMessageContaining("is a folder");
    }

    @Test
    void impossibleOptionsAreRefused() {
        assertThatThrownBy(() -> new ReadOptions(null, null, MissingCells.EPSILON, '"', null, null))
                .hasMessageContaining("--delimiter");
        assertThatThrownBy(() -> new ReadOptions(null, null, MissingCells.EPSILON, null, ';', null))
                .hasMessageContaining("--decimal-mark");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2,   | 3,4,5     | 1 2 ε    | 3 4 5",
                ",1,2   | 3,4,5     | ε 1 2    | 3 4 5",
                "1;2    | 3,5;4     | 1 2      | 3.5 4",
                "1;2    | 3.5;4     | 1 2      | 3.5 4",
                "1.250;2| 3,5;4     | 1250 2   | 3.5 4",
                "1,250;2| 3.5;4     | 1250 2   | 3.5 4",
                "1.250,2| \"3,5\",4 | 1250 2   | 3.5 4",
            })
    void theLastLineOfALongFileCanChangeHowItIsRead(String usual, String last, String usualRead, String lastRead)
            throws IOException {
        RawTable table = TableFile.read(file(folder, (usual + "¶").repeat(MANY) + last), DETECT);
        assertThat(show(table)).isEqualTo((usualRead + " / ").repeat(MANY) + lastRead);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2 | 3,x | row 12001, column 2", "1,2 | 3,4,5 | line 12001", "p,2 | 3,4 | --labels"})
    void faultsLateInALongFileAreFound(String usual, String last, String phrase) throws IOException {
        Path path = file(folder, (usual + "¶").repeat(MANY) + last);
        assertThatThrownBy(() -> TableFile.read(path, DETECT)).hasMessageContaining(phrase);
    }

    @Test
    void wideFilesAreReadUpToTheLimit() throws IOException {
        Path wide = file(folder, ("1,5;".repeat(MANY) + "2¶").repeat(2));
        assertThat(show(TableFile.read(wide, DETECT))).endsWith(" / " + "1.5 ".repeat(MANY) + "2");
        Path tooWide = file(folder, "1,".repeat(1_000_000) + "1");
        assertThatThrownBy(() -> TableFile.read(tooWide, DETECT)).hasMessageContaining("1,000,000 columns");
    }

    @Test
    void longTextIsRefusedWithoutReadingItAll() throws IOException {
        Path prose = file(folder, "some words¶".repeat(MANY));
        assertThatThrownBy(() -> TableFile.read(prose, DETECT)).hasMessageContaining("numbers up to line 1000,");
        Path oneCell = file(folder, "x".repeat(17_000_000));
        assertThatThrownBy(() -> TableFile.read(oneCell, DETECT)).hasMessageContaining("16 million characters");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsReadEvenWhenItTakesTwoPasses() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            try {
                Files.writeString(pipe, "100;200\n".repeat(MANY) + "0,5;1\n", UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(show(TableFile.read(pipe, DETECT))).isEqualTo("100 200 / ".repeat(MANY) + "0.5 1");
        writer.join();
    }
}
