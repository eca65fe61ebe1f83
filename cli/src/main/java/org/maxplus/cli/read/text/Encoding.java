package org.maxplus.cli.read.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.InputException;

/**
 * How a file's bytes become text.
 *
 * @param charset the encoding
 * @param markLength the bytes that the byte-order mark takes
 * @param guessed whether this is the code page assumed for a file that is not UTF-8
 */
record Encoding(Charset charset, int markLength, boolean guessed) {
    private static final int SAMPLE = 1024;

    /** A byte-order mark wins over the user's choice, which covers all files and may be meant for another. */
    static Encoding detect(byte[] head, @Nullable Charset chosen) {
        Encoding unicode = unicode(head);
        if (unicode != null) {
            return unicode;
        }
        return new Encoding(chosen == null ? StandardCharsets.UTF_8 : chosen, 0, false);
    }

    static Encoding codePage() {
        return new Encoding(Charset.forName("windows-1252"), 0, true);
    }

    static void requireText(String name, byte[] head) {
        if (startsWith(head, 0x1F, 0x8B)) {
            throw new InputException(name + " is compressed with gzip. Unpack it first.");
        }
        int controls = 0;
        int length = Math.min(head.length, SAMPLE);
        for (int i = 0; i < length; i++) {
            controls += head[i] >= 0 && head[i] < '\t' ? 1 : 0;
        }
        // Exports of fixed width leave a stray NUL in good text.
        boolean binary = controls > 1 && controls > length / 64 && unicode(head) == null;
        if (binary || startsWith(head, '%', 'P', 'D', 'F', '-')) {
            throw new InputException(name + " is a binary file, not a text table. Save the table as CSV or .xlsx.");
        }
    }

    private static @Nullable Encoding unicode(byte[] head) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(StandardCharsets.UTF_8, 3, false);
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return new Encoding(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4, false);
        }
        if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            return new Encoding(
                    head[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2, false);
        }
        if (mostlyAsciiPairs(head, 0)) {
            return new Encoding(StandardCharsets.UTF_16LE, 0, false);
        }
        return mostlyAsciiPairs(head, 1) ? new Encoding(StandardCharsets.UTF_16BE, 0, false) : null;
    }

    /** Whether most pairs of bytes are an ASCII character at the given offset and a zero, as in UTF-16. */
    private static boolean mostlyAsciiPairs(byte[] head, int offset) {
        int pairs = Math.min(head.length, SAMPLE) / 2;
        int ascii = 0;
        for (int i = 0; i < pairs; i++) {
            ascii += head[2 * i + offset] >= '\t' && head[2 * i + 1 - offset] == 0 ? 1 : 0;
        }
        return 3 * ascii > 2 * pairs;
    }

    private static boolean startsWith(byte[] head, int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (i == head.length || head[i] != (byte) bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
