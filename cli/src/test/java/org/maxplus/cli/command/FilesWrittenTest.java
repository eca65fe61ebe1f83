package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesWrittenTest {
    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder)
                .with("a", "Product,=1+1,\"Saw, big\"\n@p,1,3\nq,2,1\n")
                .with("b", "Product,K\n@p,5\nq,4\n")
                .with("example", "1,3,5\n2,-1,4\n-9,4,6\n");
    }

    @Test
    void labelsAreKeptFromBecomingFormulasAndNumbersStayNumbers() throws IOException {
        shell.run("solve ./a ./b --start zero --out ./out --trace ./out/trace.csv");

        assertThat(shell.read("out/solution.csv")).isEqualTo("""
                Line,Machine,Start time,State
                A,'=1+1,0,scheduled
                A,"Saw, big",0,scheduled
                B,K,-2,scheduled
                """);
        assertThat(shell.read("out/products.csv")).isEqualTo("""
                Product,Completion,Deciding on A,Deciding on B,Gap,In conflict
                '@p,3,"Saw, big",K,0,
                q,2,'=1+1,K,0,
                """);
        assertThat(shell.read("out/summary.csv")).contains("\nsolved,1,true,zero,0,0,");
        assertThat(shell.read("out/trace.csv")).hasLineCount(6).endsWith("1,B,K,-2,scheduled,0\n");
    }

    @Test
    void aWrittenStartReadsBackWithAndWithoutLabels() {
        shell.run("start ./a --out ./labelled");
        shell.run("start ./example --out ./numbered");

        assertThat(shell.run("bound ./a --start ./labelled/start.csv --json").out())
                .contains("\"x\":[2,1]", "\"warnings\":[]");
        assertThat(shell.run("bound ./example --start ./numbered/start.csv --json")
                        .out())
                .contains("\"x\":[15,5,0]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve ./a ./b --explain",
                "one-sided ./a ./b",
                "start ./a --differences",
                "bound ./a --least",
                "experiment --matrices 25"
            })
    void aWorkbookHasASheetForEachCsvFile(String command) throws IOException {
        shell.run(command + " --out ./csv");
        shell.run(command + " --out ./new/Book.XLSX");

        try (InputStream in = Files.newInputStream(shell.folder().resolve("new/Book.XLSX"));
                XSSFWorkbook book = new XSSFWorkbook(in)) {
            assertThat(shell.folder().resolve("csv").toFile().list()).hasSize(book.getNumberOfSheets());
            for (Sheet sheet : book) {
                assertThat(shell.read("csv/" + sheet.getSheetName() + ".csv"))
                        .startsWith(sheet.getRow(0).getCell(0).getStringCellValue() + ",")
                        .hasLineCount(sheet.getPhysicalNumberOfRows());
            }
        }
    }

    @Test
    void theExperimentWritesARowForEveryMatrix() throws IOException {
        shell.run("experiment --matrices 25 --out ./out --plot ./out/plot.svg");

        assertThat(shell.files())
                .containsExactlyInAnyOrder(
                        "a",
                        "b",
                        "example",
                        "out",
                        "out/matrices.csv",
                        "out/totals.csv",
                        "out/iterations.csv",
                        "out/plot.svg");
        assertThat(shell.read("out/matrices.csv")).hasLineCount(26);
        assertThat(shell.read("out/plot.svg")).contains("<svg", "25 systems");
    }
}
