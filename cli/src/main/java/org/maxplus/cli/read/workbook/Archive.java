package org.maxplus.cli.read.workbook;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.maxplus.tables.input.InputException;

/** The zip file that a workbook is. A part is read only up to its declared size, and must match its checksum. */
final class Archive implements AutoCloseable {
    static final int MOST_MEGABYTES = 256;

    private static final byte[] ZIP = {'P', 'K', 3, 4};

    /** Both an .xls and a workbook with a password are Microsoft's compound files. */
    private static final byte[] COMPOUND = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

    private static final byte[] ENCRYPTED = "EncryptedPackage".getBytes(StandardCharsets.UTF_16LE);
    private static final int DIRECTORY_ENTRY = 128;

    @FunctionalInterface
    interface PartReader {
        void read(Xml xml) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Archive(String name, Path file) throws IOException {
        refuseCompoundFile(name, file);
        try {
            // Any bytes are a name in this encoding, and the parts that matter have ASCII names.
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            if (String.valueOf(e.getMessage()).contains("encrypted")) {
                throw encrypted(name);
            }
            throw new Damage("it is not a whole zip file, and may have been cut short");
        }
        zip.stream().forEach(part -> parts.put(part.getName().replace('\\', '/').replaceFirst("^/", ""), part));
        double megabytes = zip.stream().mapToDouble(ZipEntry::getSize).sum() / (1 << 20);
        if (megabytes > MOST_MEGABYTES) {
            zip.close();
            throw new InputException(name + " is too large: it unpacks to " + (long) Math.ceil(megabytes)
                    + " MB, and the limit for a workbook is " + MOST_MEGABYTES + " MB. Save the sheet as CSV.");
        }
    }

    static boolean hasSignature(byte[] head) {
        return startsWith(head, ZIP) || startsWith(head, COMPOUND);
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    void read(String part, PartReader reader) throws IOException {
        ZipEntry entry = parts.get(part);
        if (entry == null) {
            throw new Damage("its part " + part + " is missing");
        }
        try (Bounded in = new Bounded(zip.getInputStream(entry), entry)) {
            // The parser closes its stream at the end of the XML, before the checksum is compared.
            reader.read(new Xml(new BufferedInputStream(in) {
                @Override
                public void close() {}
            }));
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new Damage("its part " + part + " does not match its checksum");
            }
        } catch (ZipException | EOFException | CharacterCodingException | XMLStreamException e) {
            throw new Damage("its part " + part + " is garbled");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static void refuseCompoundFile(String name, Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (!startsWith(in.readNBytes(COMPOUND.length), COMPOUND)) {
                return;
            }
            // Its directory has entries of this size, each of which begins with a name.
            in.skipNBytes(Math.min(Files.size(file), DIRECTORY_ENTRY) - COMPOUND.length);
            for (byte[] entry; (entry = in.readNBytes(DIRECTORY_ENTRY)).length > 0; ) {
                if (startsWith(entry, ENCRYPTED)) {
                    throw encrypted(name);
                }
            }
        }
        throw new InputException(name + " is in the old .xls format of Excel 97-2003. Save it as .xlsx, or as CSV.");
    }

    private static InputException encrypted(String name) {
        return new InputException(name + " is encrypted. Save a copy without a password.");
    }

    private static boolean startsWith(byte[] head, byte[] signature) {
        return Arrays.equals(Arrays.copyOf(head, signature.length), signature);
    }

    private static final class Bounded extends CheckedInputStream {
        private final ZipEntry entry;
        private long count;

        Bounded(InputStream in, ZipEntry entry) {
            super(in, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            count += Math.max(0, read);
            if (count > entry.getSize()) {
                throw new Damage("its part " + entry.getName() + " unpacks to more than the size that it declares");
            }
            return read;
        }
    }
}
