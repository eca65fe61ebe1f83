package org.maxplus.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.maxplus.tables.input.InputException;

/** A file written under a temporary name beside its place. A failure is an {@link InputException} that names it. */
public final class OutputFile extends Writer {
    private final Path name;
    private final Path target;
    private final Path draft;
    private final Writer writer;

    OutputFile(Path name, Path target) throws IOException {
        this.name = name;
        this.target = target;
        // A pipe or a device cannot be replaced, so it is written to directly.
        boolean special = Files.exists(target) && !Files.isRegularFile(target);
        String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
        draft = special ? target : target.resolveSibling(".maxplus-" + random + ".part");
        writer = Files.newBufferedWriter(
                draft, StandardCharsets.UTF_8, special ? StandardOpenOption.APPEND : StandardOpenOption.CREATE_NEW);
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

    Path target() {
        return target;
    }

    @Override
    public void write(char[] text, int offset, int length) {
        attempt(() -> writer.write(text, offset, length));
    }

    @Override
    public void write(String text) {
        attempt(() -> writer.write(text));
    }

    /** Nobody reads the draft, so there is no hurry until it is closed. */
    @Override
    public void flush() {}

    @Override
    public void close() {
        attempt(writer::close);
    }

    void moveIntoPlace() {
        if (draft.equals(target)) {
            return;
        }
        attempt(() -> {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    void discard() throws IOException {
        try {
            writer.close();
        } finally {
            if (!draft.equals(target)) {
                Files.deleteIfExists(draft);
            }
        }
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }

    private void attempt(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw failure(name, e);
        }
    }
}
