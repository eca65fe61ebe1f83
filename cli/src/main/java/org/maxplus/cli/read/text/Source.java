package org.maxplus.cli.read.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.workbook.WorkbookFile;

/** The bytes of a file or a pipe, which can be read from the start again. A pipe is kept in memory for that. */
public final class Source implements Closeable {
    private static final int CHUNK = 1 << 16;

    private final @Nullable RandomAccessFile file;
    private final List<byte[]> chunks = new ArrayList<>();
    private final byte[] head;

    public Source(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            if (!Files.isReadable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            file = new RandomAccessFile(path.toFile(), "r");
            head = new byte[(int) Math.min(CHUNK, file.length())];
            file.readFully(head);
        } else {
            file = null;
            // Standard input may be a socket, which cannot be opened by name.
            try (InputStream in = path.toString().equals("/dev/stdin") ? System.in : Files.newInputStream(path)) {
                head = nextChunk(in);
                if (!WorkbookFile.recognises(path.toString(), head)) {
                    Encoding.requireText(path.toString(), head);
                }
                for (byte[] chunk = head; chunk.length > 0; chunk = nextChunk(in)) {
                    chunks.add(chunk);
                }
            }
        }
    }

    /** Java 21's {@code readNBytes(int)} asks for the stream's position, which a pipe does not have. */
    private static byte[] nextChunk(InputStream in) throws IOException {
        byte[] chunk = new byte[CHUNK];
        return Arrays.copyOf(chunk, in.readNBytes(chunk, 0, CHUNK));
    }

    /** The first bytes. */
    public byte[] head() {
        return head;
    }

    /** The bytes from the start. An earlier stream is of no more use, and none needs closing. */
    public InputStream bytes() throws IOException {
        if (file != null) {
            return Channels.newInputStream(file.getChannel().position(0));
        }
        return new SequenceInputStream(Collections.enumeration(
                chunks.stream().map(ByteArrayInputStream::new).toList()));
    }

    BufferedReader open(Encoding encoding) throws IOException {
        CodingErrorAction action = encoding.guessed() ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT;
        CharsetDecoder decoder =
                encoding.charset().newDecoder().onMalformedInput(action).onUnmappableCharacter(action);
        if (file != null) {
            // An InputStreamReader would ask the system for 8 kB at a time, and for the file's size after each.
            return new BufferedReader(
                    Channels.newReader(file.getChannel().position(encoding.markLength()), decoder, CHUNK), CHUNK);
        }
        InputStream bytes = bytes();
        bytes.skipNBytes(encoding.markLength());
        return new BufferedReader(new InputStreamReader(bytes, decoder), CHUNK);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
