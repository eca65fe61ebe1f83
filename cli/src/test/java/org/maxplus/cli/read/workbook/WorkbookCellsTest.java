package org.maxplus.cli.read.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file in resources/workbooks was written by the program in its name. The others come from Apache POI. */
class WorkbookCellsTest {
    private static final Path SAVED = Path.of("src/test/resources/workbooks");

    private final XSSFWorkbook poi = new XSSFWorkbook();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"openpyxl", "openpyxl-iso-dates", "xlsxwriter-1904", "libreoffice"})
    void theSameTableIsReadWhoeverWroteIt(String writer) throws IOException {
        assertThat(SheetTranscript.of(SAVED.resolve(writer + ".xlsx"), "1"))
                .containsExactly(
                        "1: 'Product' 'Saw' 'Press' 'Oven' 'Shift' 'Due'",
                        "2: 'Rahmen größer' PT1H30M 1.1 7 PT8H30M 2026-03-02T16:45",
                        "3: 'R&D <fork>' PT49H7S _ -3 PT23H59M59S 2026-03-03T00:00");
    }

    @Test
    void aCalculatedFormulaGivesItsValueOrItsError() throws IOException {
        assertThat(SheetTranscript.of(SAVED.resolve("libreoffice.xlsx"), "Formulas"))
                .containsExactly("1: !the cell holds the error #DIV/0!. 0.3 'xy' 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"openpyxl", "xlsxwriter-1904"})
    void aFormulaThatWasNeverCalculatedIsNeitherEmptyNorZero(String writer) throws IOException {
        assertThat(SheetTranscript.of(SAVED.resolve(writer + ".xlsx"), "Formulas"))
                .containsExactly("1:" + " !the formula has no stored value.".repeat(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General                       | 0.30000000000000004 | 0.3
            0.0                           | 1.25                | 1.25
            0.00E+00                      | 1500                | 1500
            `#,##0.00 [$€-407];[Red]-0`   | 2.5                 | 2.5
            0 "days of stock"             | 3                   | 3
            00000                         | 123                 | '00123'
            0 "min"                       | 90                  | PT1H30M
            0.0\\ \\h                     | 1.5                 | PT1H30M
            General" s"                   | 7.5                 | PT7.5S
            h:mm                          | 0.0208333333333333  | PT30M
            h:mm                          | 1.0625              | PT25H30M
            h:mm                          | 46083.25            | 2026-03-02T06:00
            [$-F400]h:mm:ss\\ AM/PM       | 0.75                | PT18H
            mm:ss.0                       | 0.0000868055555556  | PT7.5S
            [mm]                          | 0.0625              | PT1H30M
            [h]:mm                        | 20000               | PT480000H
            [h]:mm                        | -0.125              | PT-3H
            d "days" h:mm                 | 2.5                 | PT60H
            m/d/yy                        | 46083               | 2026-03-02T00:00
            [$-407]d.\\ mmm               | 46083.5             | 2026-03-02T12:00
            yyyy-mm-dd                    | 59                  | 1900-02-28T00:00
            yyyy-mm-dd                    | 61                  | 1900-03-01T00:00
            """)
    void theFormatSaysWhatANumberIs(String format, double stored, String read) throws IOException {
        CellStyle style = poi.createCellStyle();
        style.setDataFormat(poi.createDataFormat().getFormat(format));
        Cell cell = poi.createSheet().createRow(0).createCell(0);
        cell.setCellValue(stored);
        cell.setCellStyle(style);

        assertThat(read("1")).containsExactly("1: " + read);
    }

    @Test
    void cellsNeedNoAddressesStylesOrSharedStrings() throws IOException {
        Path file = new BareWorkbook("""
                <row><c><v>1.1000000000000001</v></c><c><v>1000000000000001</v></c><c t='b'><v>1</v></c></row>
                <row><c r='B3' t='inlineStr'><is><r><t>a </t></r><r><t>b_x0007_</t></r><rPh><t>c</t></rPh></is></c>
                  <c t='str'><f>""</f><v></v></c><c t='d'><v>2026-03-02T08:30:00Z</v></c><c><v>1,5</v></c></row>
                """).save(folder.resolve("bare"));

        assertThat(SheetTranscript.of(file, "s"))
                .containsExactly(
                        "1: 1.1 1000000000000001 'TRUE'",
                        "3: _ 'a b\u0007' _ 2026-03-02T08:30 !the cell should hold a number, but holds \"1,5\".");
    }

    @Test
    void aHiddenSheetIsNotCountedButCanBeNamed() throws IOException {
        for (String name : List.of("Lists", "Line A", "Line B", "1999")) {
            sheet(name, new Object[] {name});
        }
        poi.setSheetHidden(0, true);

        assertThat(read("2")).containsExactly("1: 'Line B'");
        assertThat(read("lists")).containsExactly("1: 'Lists'");
        assertThat(read("1999")).containsExactly("1: '1999'");
        assertThatThrownBy(() -> read("4"))
                .hasMessage("book.xlsx has no sheet \"4\"."
                        + " Its sheets are \"Lists\" (hidden), \"Line A\", \"Line B\", \"1999\".");
        try (WorkbookFile book = WorkbookFile.open("book.xlsx", save())) {
            assertThat(book.sheets()).map(WorkbookFile.Tab::name).containsExactly("Line A", "Line B", "1999");
        }
    }

    @Test
    void hiddenRowsAndColumnsAreReadWithAWarning() throws IOException {
        Sheet sheet = sheet("S", new Object[] {1, 2, 3}, new Object[] {4, 5, 6}, new Object[0]);
        sheet.getRow(1).setZeroHeight(true);
        sheet.getRow(2).setZeroHeight(true);
        for (int column = 1; column < 5; column++) {
            sheet.setColumnHidden(column, true);
        }

        assertThat(read("S"))
                .containsExactly(
                        "1: 1 2 3",
                        "2: 4 5 6",
                        "book.xlsx, sheet \"S\": row 2 is hidden, but read like the others.",
                        "book.xlsx, sheet \"S\": columns B, C are hidden, but read like the others.");
    }

    @Test
    void aMergedTimeCountsForEachCellAndAMergedLabelForEachRow() throws IOException {
        Sheet sheet = sheet(
                "S",
                new Object[] {"2026 times"},
                new Object[0],
                new Object[] {"Product", "Saw", "Press", "Oven"},
                new Object[] {"Frame", 5, 99, 1},
                new Object[] {null, 6, 7, 2});
        for (String range : List.of("A1:D2", "A4:A5", "B4:C4", "D5:E5")) {
            sheet.addMergedRegion(CellRangeAddress.valueOf(range));
        }

        assertThat(read("S"))
                .containsExactly(
                        "1: '2026 times'",
                        "3: 'Product' 'Saw' 'Press' 'Oven'",
                        "4: 'Frame' 5 5 1",
                        "5: 'Frame' 6 7 2",
                        "book.xlsx, sheet \"S\": the merged cells B4:C4 each have their one value.");
    }

    private Sheet sheet(String name, Object[]... rows) {
        Sheet sheet = poi.createSheet(name);
        for (int i = 0; i < rows.length; i++) {
            Row row = sheet.createRow(i);
            for (int j = 0; j < rows[i].length; j++) {
                if (rows[i][j] instanceof Integer number) {
                    row.createCell(j).setCellValue(number);
                } else {
                    row.createCell(j).setCellValue((String) rows[i][j]);
                }
            }
        }
        return sheet;
    }

    private List<String> read(String sheet) throws IOException {
        return SheetTranscript.of(save(), sheet);
    }

    private Path save() throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            poi.write(out);
        }
        return file;
    }
}
