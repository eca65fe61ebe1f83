package org.maxplus.cli.write;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.maxplus.tables.input.InputException;

/** The files of one command. All of them appear, each in full, or none does and the old ones stay. */
public final class OutputFiles implements AutoCloseable {
    private record Pending(Path name, Draft draft) {}

    private final List<Path> inputs;
    private final List<OutputFile> files = new ArrayList<>();
    private final List<Pending> drafts = new ArrayList<>();
    private final Set<Path> targets = new HashSet<>();
    private final List<File> newFolders = new ArrayList<>();
    private final Thread onInterrupt = new Thread(this::discard);

    /** No output may replace one of the inputs. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Opens a file, and makes its folder if need be. */
    public OutputFile open(Path name) {
        try {
            requireReplaceable(name);
            makeFolder(name);
            Path target = Devices.followLinks(name);
            // Outside the lock: a named pipe waits for its reader, and Ctrl-C must still clean up.
            OutputStream device = Devices.open(target);
            synchronized (this) {
                OutputFile file = new OutputFile(name, device == null ? draft(name, target) : device);
                files.add(file);
                return file;
            }
        } catch (IOException e) {
            throw OutputFile.failure(name, e);
        }
    }

    private void requireReplaceable(Path name) throws IOException {
        if (Files.isDirectory(name)) {
            throw new InputException(name + " cannot be written: it is a folder.");
        }
        for (Path input : inputs) {
            if (Files.isRegularFile(name) && isReadFrom(input, name)) {
                throw new InputException(name + " is one of the inputs, and would be overwritten.");
            }
        }
    }

    /** An input's name may go on after a # with that of a sheet. */
    private static boolean isReadFrom(Path input, Path file) throws IOException {
        if (Files.exists(input)) {
            return Files.isSameFile(input, file);
        }
        int mark = input.toString().lastIndexOf('#');
        return mark > 0 && isReadFrom(Path.of(input.toString().substring(0, mark)), file);
    }

    private synchronized void makeFolder(Path name) throws IOException {
        Path folder = name.toAbsolutePath().resolveSibling("");
        List<File> missing = new ArrayList<>();
        for (Path above = folder; above != null && !Files.exists(above); above = above.getParent()) {
            missing.add(above.toFile());
        }
        newFolders.addAll(0, missing);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private OutputStream draft(Path name, Path target) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new InputException(name + " cannot be written: permission denied.");
        }
        if (!targets.add(exists ? target.toRealPath() : target)) {
            throw new InputException(name + " is named for two outputs.");
        }
        Draft draft = new Draft(target);
        drafts.add(new Pending(name, draft));
        return draft.create();
    }

    /** Puts the files in place. If it fails, {@link #close} takes back those that were moved. */
    public void commit() {
        List<OutputFile> written;
        synchronized (this) {
            written = List.copyOf(files);
        }
        written.forEach(OutputFile::close);
        moveIntoPlace();
    }

    private synchronized void moveIntoPlace() {
        for (int i = 0; i < drafts.size(); i++) {
            try {
                drafts.get(i).draft().moveIntoPlace(i == drafts.size() - 1);
            } catch (IOException e) {
                throw OutputFile.failure(drafts.get(i).name(), e);
            }
        }
        List<Pending> moved = List.copyOf(drafts);
        forget();
        moved.forEach(pending -> cleanUp(pending.draft()::dropOld));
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
        files.forEach(file -> cleanUp(file::abandon));
        drafts.forEach(pending -> cleanUp(pending.draft()::takeBack));
        newFolders.forEach(File::delete);
        forget();
    }

    private void forget() {
        files.clear();
        drafts.clear();
        newFolders.clear();
    }

    private static void cleanUp(Closeable step) {
        try {
            step.close();
        } catch (IOException e) {
            // The outcome that led here is the one to report, and the other files still need their turn.
        }
    }
}
