package org.maxplus.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.cli.read.SampleFiles.file;
import static org.maxplus.cli.read.SampleFiles.read;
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
import org.maxplus.cli.read.text.TextOptions;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.layout.TableLayout.Use;

class TableFileTest {
    /** Far more rows than decide the delimiter. */
    private static final int MANY = 12_000;

    @TempDir
    Path folder;

    private Path bytes(byte[] content) throws IOException {
        return Files.write(folder.resolve("a.csv"), content);
    }

    private static RawTable decode(Path path, String charset) {
        return new TableFile(path, new TextOptions(null, Charset.forName(charset)), new ReadOptions())
                .table(Use.LINE_A);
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
        RawTable table = read(bytes(text.getBytes(charset)), "");
        assertThat(show(table)).isEqualTo("[Fräse,Öfen] (P1,P2) 1.5 3 / 2 -1");
        assertThat(table.reading())
                .isEqualTo("separated by semicolons, decimal comma, header, row labels, 1 title line skipped,"
                        + " empty rows skipped, " + charset);
        assertThat(table.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void aChosenEncodingIsUsedAndChecked() throws IOException {
        Path path = bytes("Пила,Пресс\r1,2\r".getBytes("windows-1251"));
        assertThat(show(decode(path, "windows-1251"))).isEqualTo("[Пила,Пресс] 1 2");
        assertThatThrownBy(() -> decode(path, "UTF-8")).hasMessageContaining("not valid UTF-8");
    }

    @Test
    void labelsAreNormalisedSoThatFilesMatch() throws IOException {
        Path path = file(folder, "Fra\u0308se,Big\u00a0saw,\"two¶lines\"¶1,2,3");
        assertThat(show(read(path, ""))).isEqualTo("[Fräse,Big saw,two\nlines] 1 2 3");
    }

    @ParameterizedTest
    @CsvSource({"1f8b0800,gzip", "934e554d505901000000,binary"})
    void binaryFilesAreNamedForWhatTheyAre(String hex, String phrase) throws IOException {
        Path path = bytes(HexFormat.of().parseHex(hex));
        assertThatThrownBy(() -> read(path, "")).hasMessageContainingAll("a.csv", phrase);
    }

    @Test
    void missingFilesAndFoldersAreRefused() {
        assertThatThrownBy(() -> read(Path.of("absent.csv"), "")).hasMessage("absent.csv: no such file.");
        assertThatThrownBy(() -> read(folder, "")).hasMessageContaining("is a folder");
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
        RawTable table = read(file(folder, (usual + "¶").repeat(MANY) + last), "");
        assertThat(show(table)).isEqualTo((usualRead + " / ").repeat(MANY) + lastRead);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2 | 3,x | row 12001, column 2", "1,2 | 3,4,5 | line 12001", "p,2 | 3,4 | --labels"})
    void faultsLateInALongFileAreFound(String usual, String last, String phrase) throws IOException {
        Path path = file(folder, (usual + "¶").repeat(MANY) + last);
        assertThatThrownBy(() -> read(path, "")).hasMessageContaining(phrase);
    }

    @Test
    void wideFilesAreReadUpToTheLimit() throws IOException {
        Path wide = file(folder, ("1,5;".repeat(MANY) + "2¶").repeat(2));
        assertThat(show(read(wide, ""))).endsWith(" / " + "1.5 ".repeat(MANY) + "2");
        Path tooWide = file(folder, "1,".repeat(1_000_000) + "1");
        assertThatThrownBy(() -> read(tooWide, "")).hasMessageContaining("1,000,000 columns");
    }

    @Test
    void longTextIsRefused() throws IOException {
        Path prose = file(folder, "some words¶".repeat(MANY));
        assertThatThrownBy(() -> read(prose, "")).hasMessageContaining("no rows of numbers");
        Path openQuote = file(folder, "1¶\"" + "x".repeat(17_000_000) + "¶2¶\"");
        assertThatThrownBy(() -> read(openQuote, "")).hasMessageContaining("line 2: a quote");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsReadThoughItsStartIsReadTwice() throws Exception {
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
        assertThat(show(read(pipe, ""))).isEqualTo("100 200 / ".repeat(MANY) + "0.5 1");
        writer.join();
    }
}
