package org.maxplus.cli.write.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxplus.cli.read.workbook.SheetTranscript;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Column.Type;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;

/** Apache POI reads what is written, and shows it as Excel would. */
class WorkbookWriterTest {
    private static final LocalDateTime ORIGIN = LocalDateTime.of(2026, 3, 2, 6, 0);

    private final WorkbookWriter writer = new WorkbookWriter("plan.xlsx");
    private Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("plan.xlsx");
    }

    @Test
    void aLabelIsATextCellAndLosesNoCharacter() throws IOException {
        String[] labels = {"=1+1", "007", "3-4", "TRUE", " a ", "<&>", "a\u0001\r\n\tb", "_x0041_", "🚲\uffff"};

        List<Cell> cells = write(Type.TEXT, TimeScale.PLAIN, (Object[]) labels);

        assertThat(cells).allMatch(cell -> cell.getCellType() == CellType.STRING);
        assertThat(cells).map(Cell::getStringCellValue).containsExactly(labels);
        assertThat(SheetTranscript.of(file, "t").subList(1, labels.length + 1))
                .zipSatisfy(List.of(labels), (read, label) -> assertThat(read).endsWith(": '" + label + "'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PLAIN       | TIME     | 123456789012.125 | 123456789012.125
            OFFSET      | TIME     | 5400             | 1:30
            OFFSET      | DURATION | 36000007         | 10000:00:07
            TIME_OF_DAY | TIME     | 30600            | 08:30
            TIME_OF_DAY | TIME     | 91800            | 25:30
            DATE        | TIME     | -21660           | 2026-03-01 23:59
            DATE        | TIME     | 7                | 2026-03-02 06:00:07
            DATE        | DURATION | 176400           | 49:00
            """)
    void aTimeIsANumberWhoseFormatAndColumnShowAllOfIt(TimeScale.Kind kind, Type type, BigDecimal value, String shown)
            throws IOException {
        Cell cell = write(type, new TimeScale(kind, 1, ORIGIN), value).get(0);

        assertThat(cell.getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(new DataFormatter(Locale.ROOT).formatCellValue(cell)).isEqualTo(shown);
        assertThat(cell.getSheet().getColumnWidth(0) / 256).isGreaterThan(shown.length());
        assertThat(writer.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PLAIN  | 1000000000000001 | 1000000000000001 | keeps only 15 digits of a number
            OFFSET | -300             | -0:05            | cannot show a negative time
            OFFSET | 0.0001           | 0:00:00.0001     | shows nothing finer than a millisecond
            DATE   | -4102444800      | 1896-03-01 06:00 | shows times only from March 1900 to the year 9999
            """)
    void whatExcelWouldChangeIsTextWithAWarning(TimeScale.Kind kind, BigDecimal value, String text, String reason)
            throws IOException {
        List<Cell> cells = write(Type.TIME, new TimeScale(kind, 1, ORIGIN), BigDecimal.ONE, value, value);

        assertThat(cells.get(0).getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(cells.get(1).getStringCellValue()).isEqualTo(text);
        assertThat(writer.warnings())
                .containsExactly("plan.xlsx: Excel " + reason
                        + ", so cell A3 of the sheet t and 1 more are written as text, which sums leave out.");
    }

    @Test
    void aBoundKeepsEveryDigit() throws IOException {
        assertThat(write(Type.BOUND, TimeScale.PLAIN, BigInteger.TWO.pow(64))
                        .get(0)
                        .getStringCellValue())
                .isEqualTo("18446744073709551616");
    }

    @Test
    void everyMillisecondOfALongTableReadsBack() throws IOException {
        Random random = new Random(1);
        long[] millis = random.longs(30_000, 0, 200_000_000_000_000L).toArray();
        List<Row> rows = Arrays.stream(millis)
                .mapToObj(time -> Row.of(BigDecimal.valueOf(time, 3), BigDecimal.valueOf(time, 3)))
                .toList();
        List<Column> columns = List.of(new Column("a", Type.TIME), new Column("b", Type.DURATION));

        save(new ResultTable("t", columns, rows), TimeScale.dates(1, ORIGIN));

        assertThat(SheetTranscript.of(file, "t").stream().skip(1).toList())
                .isEqualTo(IntStream.range(0, millis.length)
                        .mapToObj(i -> i + 2 + ": " + ORIGIN.plus(Duration.ofMillis(millis[i])) + " "
                                + Duration.ofMillis(millis[i]))
                        .toList());
    }

    @Test
    void whatNoSheetCanHoldIsRefused() {
        Column column = new Column("c", Type.TEXT);
        ResultTable tall = new ResultTable("t", List.of(column), Collections.nCopies(1_048_576, Row.of("x")));
        ResultTable wide = new ResultTable("t", Collections.nCopies(16_385, column), List.of());

        assertThatThrownBy(() -> save(tall, TimeScale.PLAIN)).hasMessageContaining("more than the 1,048,576 rows");
        assertThatThrownBy(() -> save(wide, TimeScale.PLAIN)).hasMessageContaining("more than the 16,384 columns");
        assertThatThrownBy(() -> write(Type.TEXT, TimeScale.PLAIN, "x".repeat(32_768)))
                .hasMessageContaining("cell A2 of the sheet t needs more than the 32,767 characters");
    }

    private List<Cell> write(Type type, TimeScale times, Object... values) throws IOException {
        List<Row> rows = Arrays.stream(values).map(value -> Row.of(value)).toList();
        save(new ResultTable("t", List.of(new Column("c", type)), rows), times);
        try (InputStream in = Files.newInputStream(file)) {
            Sheet sheet = new XSSFWorkbook(in).getSheet("t");
            List<Cell> cells = new ArrayList<>();
            sheet.forEach(row -> cells.add(row.getCell(0)));
            return cells.subList(1, cells.size());
        }
    }

    private void save(ResultTable table, TimeScale times) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            writer.write(List.of(table), times, out);
        }
    }
}
