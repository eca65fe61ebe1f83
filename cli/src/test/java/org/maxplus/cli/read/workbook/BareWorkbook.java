package org.maxplus.cli.read.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook of one sheet, S, written out by hand in the strict dialect and with no styles. */
final class BareWorkbook {
    static final String SHEET = "xl/s.xml";

    private static final String LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private final Map<String, byte[]> parts = new LinkedHashMap<>();

    BareWorkbook(String rows) {
        with("_rels/.rels", link("officeDocument", "/xl/book.xml"));
        with("xl/_rels/book.xml.rels", link("worksheet", "../xl/s.xml"));
        with("xl/book.xml", "<workbook xmlns:r='" + LINKS + "'><sheets><sheet name='S' r:id='i'/></sheets></workbook>");
        with(SHEET, "\ufeff<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    static String link(String kind, String target) {
        return "<Relationships><Relationship Id='i' Type='" + LINKS + "/" + kind + "' Target='" + target
                + "'/></Relationships>";
    }

    BareWorkbook with(String part, String text) {
        return with(part, text.getBytes(StandardCharsets.UTF_8));
    }

    BareWorkbook with(String part, byte[] bytes) {
        parts.put(part, bytes);
        return this;
    }

    BareWorkbook without(String part) {
        parts.remove(part);
        return this;
    }

    Path save(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return file;
    }
}
