package org.maxplus.cli.flags;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.start.StartChoice;
import org.maxplus.tables.start.StartChoice.StartKind;
import picocli.CommandLine.Option;

/** The flags that choose a start vector. */
public final class StartFlags {
    private static final Map<String, StartKind> KINDS = Stream.of(StartKind.values())
            .filter(kind -> kind != StartKind.AUTOMATIC)
            .collect(Collectors.toMap(kind -> kind.name().toLowerCase(Locale.ROOT), kind -> kind));

    @Option(
            names = "--start",
            order = 1,
            paramLabel = "START",
            description = "theorem (the default), optimal, zero, random, or a file of start times.")
    private @Nullable String start;

    @Option(names = "--seed", order = 2, paramLabel = "N", description = "For the random start (default: 1).")
    private long seed = 1;

    public @Nullable Path file() {
        try {
            return start == null || KINDS.containsKey(start) ? null : Path.of(start);
        } catch (InvalidPathException e) {
            throw unknownStart();
        }
    }

    public StartChoice choice(ReadFlags reader) {
        Path file = file();
        if (file != null && !Files.exists(file)) {
            throw unknownStart();
        }
        StartKind kind = start == null ? StartKind.AUTOMATIC : KINDS.getOrDefault(start, StartKind.AUTOMATIC);
        return new StartChoice(kind, seed, reader.vector(file));
    }

    private InputException unknownStart() {
        return new InputException(
                "--start " + start + ": no such file, and not one of theorem, optimal, zero and random.");
    }
}
