package org.maxplus.cli.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.maxplus.tables.input.InputException;

/** One output, which takes either text or bytes. A failure is an {@link InputException} that names it. */
public final class OutputFile extends Writer {
    private final Path name;
    private final OutputStream bytes;
    private final Writer text;

    OutputFile(Path name, OutputStream bytes) {
        this.name = name;
        this.bytes = bytes;
        text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    }

    static InputException failure(Path name, IOException e) {
        String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof NoSuchFileException) {
            cause = "its folder does not exist";
        } else if (e instanceof FileAlreadyExistsException existing) {
            cause = existing.getFile() + " is a file, not a folder";
        }
        return new InputException(name + " cannot be written: " + cause + ".");
    }

    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    void write(Content content) {
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        write(out -> text.write(chars, offset, length));
    }

    @Override
    public void write(String string) {
        write(out -> text.write(string));
    }

    /** The CSV writer asks after every row, which would cost a system call each. */
    @Override
    public void flush() {}

    @Override
    public void close() {
        write(out -> text.close());
    }

    /** Closes it without what is still buffered. */
    void abandon() throws IOException {
        bytes.close();
    }
}
