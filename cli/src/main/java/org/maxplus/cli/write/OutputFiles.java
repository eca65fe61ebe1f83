package org.maxplus.cli.write;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.maxplus.tables.input.InputException;

/** The files of one command. None appears, and none is replaced, until all have been written in full. */
public final class OutputFiles implements AutoCloseable {
    private final List<Path> inputs;
    private final List<OutputFile> files = new ArrayList<>();
    private final List<File> newFolders = new ArrayList<>();
    private final Thread onInterrupt = new Thread(this::discard);

    /** No output may replace one of the inputs. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Opens a file, and makes its folder if need be. */
    public synchronized OutputFile open(Path name) {
        try {
            if (Files.isDirectory(name)) {
                throw new InputException(name + " cannot be written: it is a folder.");
            }
            OutputFile file = new OutputFile(name, Files.exists(name) ? existing(name) : fresh(name));
            files.add(file);
            if (files.stream().filter(f -> f.target().equals(file.target())).count() > 1) {
                throw new InputException(name + " is named for two outputs.");
            }
            return file;
        } catch (IOException e) {
            throw OutputFile.failure(name, e);
        }
    }

    private Path existing(Path name) throws IOException {
        if (!Files.isRegularFile(name)) {
            return name;
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, name)) {
                throw new InputException(name + " is one of the inputs, and would be overwritten.");
            }
        }
        if (!Files.isWritable(name)) {
            throw new InputException(name + " cannot be written: permission denied.");
        }
        return name.toRealPath();
    }

    private Path fresh(Path name) throws IOException {
        Path folder = name.toAbsolutePath().resolveSibling("");
        List<File> missing = new ArrayList<>();
        for (Path above = folder; above != null && !Files.exists(above); above = above.getParent()) {
            missing.add(above.toFile());
        }
        newFolders.addAll(0, missing);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return folder.toRealPath().resolve(name.getFileName());
    }

    public synchronized void commit() {
        files.forEach(OutputFile::close);
        files.forEach(OutputFile::moveIntoPlace);
        files.clear();
        newFolders.clear();
    }

    /** Removes whatever has not been committed. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized void discard() {
        for (OutputFile file : files) {
            try {
                file.discard();
            } catch (IOException e) {
                // The failure that led here is the one to report.
            }
        }
        files.clear();
        newFolders.forEach(File::delete);
        newFolders.clear();
    }
}
