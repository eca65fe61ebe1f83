package org.maxplus.cli.read.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxplus.tables.input.InputException;

class WorkbookRefusalsTest {
    private static final Path SOUND = Path.of("src/test/resources/workbooks/libreoffice.xlsx");
    private static final String ONE_CELL = "<row><c><v>1</v></c></row>";

    private Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("book.xlsx");
    }

    @Test
    void anOldWorkbookIsToldToBeSavedAnew() throws IOException {
        try (HSSFWorkbook old = new HSSFWorkbook()) {
            old.createSheet().createRow(0).createCell(0).setCellValue(1);
            old.write(file.toFile());
        }

        assertRefused("book.xlsx is in the old .xls format");
    }

    @Test
    void anEncryptedWorkbookIsNotTakenForAnOldOne() throws IOException, GeneralSecurityException {
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("saw");
            try (OutputStream plain = encryptor.getDataStream(container)) {
                Files.copy(SOUND, plain);
            }
            container.writeFilesystem(out);
        }

        assertRefused("book.xlsx is encrypted.");
    }

    @Test
    void theUnpackedSizeIsLimitedBeforeAnythingIsUnpacked() throws IOException {
        declareSizeOfSheet(300 << 20);

        assertRefused("unpacks to 301 MB, and the limit for a workbook is 256 MB");
    }

    @Test
    void aPartThatIsLargerThanItDeclaresIsNotReadOn() throws IOException {
        declareSizeOfSheet(10);

        assertRefused("unpacks to more than the size that it declares");
    }

    @Test
    void aWorkbookCutShortIsDamaged() throws IOException {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(SOUND), 3000));

        assertRefused("book.xlsx is damaged: it is not a whole zip file");
    }

    @Test
    void otherZipFilesAreNamedForWhatTheyAre() throws IOException {
        new BareWorkbook("").with("mimetype", "").with("content.xml", "").save(file);
        assertRefused("OpenDocument");
        new BareWorkbook("")
                .with("_rels/.rels", BareWorkbook.link("officeDocument", "xl/workbook.bin"))
                .save(file);
        assertRefused(".xlsb");
        new BareWorkbook("").without("_rels/.rels").save(file);
        assertRefused("not an Excel workbook");
        new BareWorkbook("").without(BareWorkbook.SHEET).save(file);
        assertRefused("book.xlsx, sheet \"S\" is damaged: its part xl/s.xml is missing.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <row><c><v>1</c></row>                        | its part xl/s.xml is garbled
            <row><c><v>&undeclared;</v></c></row>         | its part xl/s.xml is garbled
            <row r='2'/><row r='2'/>                      | its rows are out of order
            <row r='1048577'/>                            | a row has the number 1048577
            <row><c r='B1'/><c r='A1'/></row>             | the cells of a row are out of order
            <row><c r='XFE1'/></row>                      | a cell has the address XFE1
            <row><c r='C1' t='s'><v>0</v></c></row>       | at C1 a cell refers to a text that is not there
            <row><c s='1'><v>0.5</v></c></row>            | at A1 a cell refers to a format that is not there
            """)
    void whatNoProgramWritesIsDamage(String rows, String cause) throws IOException {
        new BareWorkbook(rows).save(file);

        assertRefused("is damaged: " + cause);
    }

    @Test
    void aChangedByteIsRefusedOrChangesNoCell() throws IOException {
        byte[] sound = Files.readAllBytes(SOUND);
        List<String> cells = SheetTranscript.of(SOUND, "Line A");
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] changed = sound.clone();
            changed[random.nextInt(sound.length)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(SheetTranscript.of(Files.write(file, changed), "Line A"))
                        .isEqualTo(cells);
            } catch (InputException e) {
                refused++;
            }
        }

        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void textIsNotAWorkbookWhateverItsName() {
        assertThat(WorkbookFile.recognises("a.xlsx", "PK,1\n".getBytes(StandardCharsets.UTF_8)))
                .isFalse();
        assertThat(WorkbookFile.recognises("a.xlsx", "1\t2\n".getBytes(StandardCharsets.UTF_16)))
                .isFalse();
        assertThat(WorkbookFile.recognises("a.xlsx", new byte[8])).isTrue();
    }

    /** The sheet is the last entry of the zip file's directory, where its size stands 22 bytes before its name. */
    private void declareSizeOfSheet(int size) throws IOException {
        byte[] zip = Files.readAllBytes(new BareWorkbook(ONE_CELL).save(file));
        int name = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf(BareWorkbook.SHEET);
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, size);
        Files.write(file, zip);
    }

    private void assertRefused(String cause) throws IOException {
        assertThat(WorkbookFile.recognises("no extension", Files.readAllBytes(file)))
                .isTrue();
        assertThatThrownBy(() -> SheetTranscript.of(file, "1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
