package org.maxplus.cli.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A file under a temporary name beside its place, whose move into that place can be taken back. */
final class Draft {
    private final Path target;
    private final Path fresh;
    private final Path old;
    private boolean oldSetAside;
    private boolean inPlace;

    Draft(Path target) {
        String name = ".maxplus-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        this.target = target;
        fresh = target.resolveSibling(name + ".part");
        old = target.resolveSibling(name + ".old");
    }

    OutputStream create() throws IOException {
        return Files.newOutputStream(fresh, StandardOpenOption.CREATE_NEW);
    }

    /** The last of a command's files is never taken back, so it replaces the old one in a single step. */
    void moveIntoPlace(boolean last) throws IOException {
        if (Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, "it is a folder");
        }
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (view != null) {
                Files.setPosixFilePermissions(fresh, view.readAttributes().permissions());
            }
            if (!last) {
                Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
                oldSetAside = true;
            }
        }
        Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
        inPlace = true;
    }

    void dropOld() throws IOException {
        Files.deleteIfExists(old);
    }

    /** Leaves the folder as it was. */
    void takeBack() throws IOException {
        if (oldSetAside) {
            Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
        } else if (inPlace) {
            Files.delete(target);
        }
        Files.deleteIfExists(fresh);
    }
}
