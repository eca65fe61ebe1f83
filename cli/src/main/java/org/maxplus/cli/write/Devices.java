package org.maxplus.cli.write;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Outputs that cannot be replaced, and so are written through: devices, pipes, and files that the shell opened. */
final class Devices {
    private static final Pattern DESCRIPTOR = Pattern.compile("/(dev|proc/.+)/fd/\\d+");
    private static final int MOST_LINKS = 40;

    private Devices() {}

    /** Where the name leads, even if nothing is there yet. Its folder must exist. */
    static Path followLinks(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            path = path.resolveSibling("").toRealPath().resolve(path.getFileName());
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(name.toString(), null, "its links form a loop");
    }

    /** Opens a result of {@link #followLinks}; null if it is an ordinary file, or none yet. */
    static @Nullable OutputStream open(Path target) throws IOException {
        if (isSame(target, "/dev/stdout")) {
            return new PipeStream(shared(FileDescriptor.out), true);
        }
        if (isSame(target, "/dev/stderr")) {
            return new PipeStream(shared(FileDescriptor.err), false);
        }
        if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
            return new PipeStream(Files.newOutputStream(target, StandardOpenOption.APPEND), false);
        }
        return null;
    }

    private static boolean isDescriptor(Path path) {
        return DESCRIPTOR.matcher(path.toString()).matches();
    }

    private static boolean isSame(Path target, String stream) throws IOException {
        Path standard = Path.of(stream);
        return Files.exists(target) && Files.exists(standard) && Files.isSameFile(target, standard);
    }

    /** Opened anew it would have a position of its own, and the answer would be printed over what it wrote. */
    private static OutputStream shared(FileDescriptor stream) {
        return new FileOutputStream(stream) {
            @Override
            public void close() {
                // The answer and the warnings are still to come.
            }
        };
    }
}
