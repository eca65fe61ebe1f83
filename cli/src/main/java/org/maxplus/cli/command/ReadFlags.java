package org.maxplus.cli.command;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.read.ReadOptions;
import org.maxplus.cli.read.TableFile;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.RawTable;
import picocli.CommandLine.Option;

/** The flags on how files are read, which hold for every file of a command. */
final class ReadFlags {
    @Option(
            names = "--header",
            order = 40,
            negatable = true,
            description = "Whether the first row names the machines (default: detected).")
    private @Nullable Boolean header;

    @Option(
            names = "--labels",
            order = 41,
            negatable = true,
            description = "Whether the first column names the products (default: detected).")
    private @Nullable Boolean labels;

    @Option(
            names = "--missing",
            order = 42,
            paramLabel = "epsilon|error",
            description = "What an empty, ? or NA cell is (default: epsilon).")
    private MissingCells missing = MissingCells.EPSILON;

    @Option(
            names = "--decimals",
            order = 43,
            paramLabel = "N",
            description = "Round the input to N decimal places (default: exact up to 9).")
    private @Nullable Integer decimals;

    @Option(
            names = "--delimiter",
            order = 44,
            paramLabel = "CHAR",
            description = "One character, tab or space (default: detected).")
    private @Nullable String delimiter;

    @Option(
            names = "--decimal-mark",
            order = 45,
            paramLabel = "CHAR",
            description = "A point or a comma (default: detected).")
    private @Nullable Character decimalMark;

    @Option(
            names = "--encoding",
            order = 46,
            paramLabel = "NAME",
            description = "Such as windows-1250 (default: detected).")
    private @Nullable String encoding;

    OptionalInt decimals() {
        return decimals == null ? OptionalInt.empty() : OptionalInt.of(decimals);
    }

    RawTable table(Path file) {
        return TableFile.read(file, options());
    }

    /** Reads two files side by side. If both are bad, the first one's fault is reported. */
    List<RawTable> tables(Path first, Path second) {
        if (first.equals(second) && Files.exists(first) && !Files.isRegularFile(first) && !Files.isDirectory(first)) {
            throw new InputException(first + " is a pipe, so it can be read for only one of the two tables.");
        }
        CompletableFuture<RawTable> other = CompletableFuture.supplyAsync(() -> table(second));
        try {
            return List.of(table(first), other.join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }

    @Nullable
    RawTable vector(@Nullable Path file) {
        return file == null ? null : TableFile.readVector(file, options());
    }

    private ReadOptions options() {
        return new ReadOptions(
                header,
                labels,
                missing,
                delimiter == null ? null : character(delimiter),
                decimalMark,
                encoding == null ? null : charset(encoding));
    }

    private static Character character(String delimiter) {
        if (delimiter.length() == 1) {
            return delimiter.charAt(0);
        }
        return switch (delimiter.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            default ->
                throw new InputException(
                        "--delimiter must be one character, tab or space, not " + Messages.quote(delimiter) + ".");
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException("--encoding " + Messages.quote(name) + " is not an encoding that Java knows.");
        }
    }
}
